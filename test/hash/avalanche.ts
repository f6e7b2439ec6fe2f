import { hashCell, nextHash, unit, type Hash } from '../../src/hash/hashes.js';
import { seeded } from '../support/random.js';

/** Inputs to a hash: a seed, then the coordinates of a cell. */
export type Inputs = readonly Int32Array[];

/** Seeds and cells with every bit random. */
export function randomInputs(axes: number): Inputs {
  const { next } = seeded(axes);
  return Array.from({ length: 2 ** 15 }, () => Int32Array.from({ length: 1 + axes }, () => next() * 2 ** 32));
}

/** One seed, and the cells from the origin up to `width` and `height`: what one texture uses. */
export function patchInputs(seed: number, width: number, height: number): Inputs {
  return Array.from({ length: width * height }, (_, i) => Int32Array.of(seed, i % width, i / width));
}

/** Over every input bit and every bit in use: how far from ½ the chance is that flipping the one flips the other. */
export function avalancheBias(hash: Hash, inputs: Inputs): number {
  const words = inputs[0].length;
  const cell = new Int32Array(words - 1);
  const hashes = (word: number, flip: number) =>
    inputs.map((input) => {
      for (let i = 1; i < words; i++) cell[i - 1] = input[i] ^ (i === word ? flip : 0);
      return hashCell(hash, input[0] ^ (word ? 0 : flip), cell);
    });
  const before = hashes(0, 0);
  let worst = 0;
  for (let bit = 0; bit < 32 * words; bit++) {
    const after = hashes(bit >> 5, 1 << (bit & 31));
    worst = Math.max(worst, ...flipRates(before, after).map((rate) => Math.abs(rate - 0.5)));
  }
  return worst;
}

/** How often each bit in use differs: the top 16 of a hash and of the next two, and the 24 of `unit`. */
function flipRates(before: readonly number[], after: readonly number[]): number[] {
  // A histogram for each byte is quicker than a count for each bit.
  const histograms = new Uint32Array(9 * 256);
  for (let i = 0; i < before.length; i++) {
    let a = before[i];
    let b = after[i];
    const units = (unit(a) * 2 ** 24) ^ (unit(b) * 2 ** 24);
    for (let k = 0; k < 3; k++, a = nextHash(a), b = nextHash(b)) {
      histograms[k * 768 + ((a ^ b) >>> 24)]++;
      histograms[k * 768 + 256 + (((a ^ b) >>> 16) & 255)]++;
      histograms[k * 768 + 512 + ((units >>> (8 * k)) & 255)]++;
    }
  }
  return Array.from({ length: 72 }, (_, bit) => {
    const counts = histograms.subarray((bit >> 3) * 256).subarray(0, 256);
    return (
      counts.reduce((total, count, byte) => total + count * ((byte >> (bit & 7)) & 1), 0) / before.length
    );
  });
}
