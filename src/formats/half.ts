import { fail } from '../error.js';

const scratch = /* @__PURE__ */ new ArrayBuffer(4);
const float = /* @__PURE__ */ new Float32Array(scratch);
const word = /* @__PURE__ */ new Uint32Array(scratch);

/** The bits of the nearest 16-bit float; a tie goes to the even one (IEEE 754). */
export function toHalf(value: number): number {
  const magnitude = Math.abs(value);
  if (!(magnitude < 65520)) fail('image.data', `${value} does not fit a half float; use bits: 32`);
  float[0] = value;
  const sign = (word[0] >>> 16) & 0x8000;
  if (magnitude < 2 ** -14) {
    // Subnormal halves count steps of 2⁻²⁴, and so does the last place of a float between ½ and 1.
    float[0] = 0.5 + magnitude;
    return sign | (word[0] & 0x7ff);
  }
  const rebiased = (word[0] & 0x7fffffff) - ((127 - 15) << 23);
  return sign | ((rebiased + 0xfff + ((rebiased >>> 13) & 1)) >>> 13);
}
