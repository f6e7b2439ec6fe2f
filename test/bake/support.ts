import { expect } from 'vitest';
import { createSampler } from 'noisetile';

/** The texels of `region` in a whole bake, one after another. */
export function crop(image, { x = 0, y = 0, z = 0, width, height, depth = 1 }) {
  const rows = [];
  for (let layer = z; layer < z + depth; layer++) {
    for (let row = y; row < y + height; row++) {
      const start = ((layer * image.height + row) * image.width + x) * image.channels;
      rows.push(...image.data.subarray(start, start + width * image.channels));
    }
  }
  return Float32Array.from(rows);
}

/** Equal in every bit, which tells 0 from −0 as well. */
export function expectSameBits(a, b, label = '') {
  const [bitsA, bitsB] = [a, b].map((data) => new Uint32Array(data.buffer, data.byteOffset, data.length));
  expect(a.length, label).toBe(b.length);
  expect(
    bitsA.findIndex((bits, index) => bits !== bitsB[index]),
    `first difference ${label}`,
  ).toBe(-1);
}

/** An image from the point sampler alone: `pointOf(x, y, layer)` says where each texel lies. */
export function sampled(field, [width, height, depth = 1], pointOf, params = undefined) {
  const sample = createSampler(field, { params });
  const values = [];
  for (let layer = 0; layer < depth; layer++) {
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) values.push(sample(...pointOf(x, y, layer)));
    }
  }
  return { width, height, depth, data: Float64Array.from(values.flat()) };
}
