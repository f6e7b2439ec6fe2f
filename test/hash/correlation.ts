import { hashCell, nextHash, type Hash } from '../../src/hash/hashes.js';
import { fft, type Spectrum } from '../support/fft.js';

/** Cells in a patch of 256 × 256, or on a line. */
const COUNT = 2 ** 16;

/** The hash of a cell, given as a place in a patch around the origin, or as the index along a line. */
export type Picture = (x: number, y: number, index: number) => number;

/** Puts the bits that a noise takes from a hash on top: the top 16, those of the next two, and the last 8 of `unit`. */
const READINGS: readonly ((h: number) => number)[] = [
  (h) => h,
  nextHash,
  (h) => nextHash(nextHash(h)),
  (h) => (h ^ (h >>> 16)) << 16,
];

/** The largest correlation of a picture with itself at any shift but none, or between its readings, in σ. */
export function autocorrelationPeak(picture: Picture): number {
  const spectra = spectraOf(picture);
  const own = spectra.map((spectrum) => peak(spectrum, spectrum, 1));
  return Math.max(...own, peak(spectra[0], spectra[1]), peak(spectra[0], spectra[2]));
}

/** The largest correlation between two pictures at any shift, in σ. */
export function correlationPeak(a: Picture, b: Picture): number {
  const others = spectraOf(b);
  return Math.max(...spectraOf(a).map((spectrum, i) => peak(spectrum, others[i])));
}

/** The largest correlation of the top bit between any two rows or any two columns of 1024 × 1024 cells, in σ. */
export function linePairPeak(hash: Hash, seed: number): number {
  const [rows, columns] = [0, 1].map(() => Array.from({ length: 1024 }, () => new Int32Array(32)));
  for (let y = 0; y < 1024; y++) {
    for (let x = 0; x < 1024; x++) {
      const top = hashCell(hash, seed, [x, y]) >>> 31;
      rows[y][x >> 5] |= top << (x & 31);
      columns[x][y >> 5] |= top << (y & 31);
    }
  }
  let worst = 0;
  for (const lines of [rows, columns]) {
    for (let a = 0; a < 1024; a++) {
      for (let b = 0; b < a; b++)
        worst = Math.max(worst, Math.abs(differingBits(lines[a], lines[b]) - 512) / 16);
    }
  }
  return worst;
}

/** Of each reading, as numbers with mean 0 and variance 1. Rows are laid end to end, so one index covers both shifts. */
function spectraOf(picture: Picture): Spectrum[] {
  const hashes = Array.from({ length: COUNT }, (_, i) =>
    picture((i & 255) - 128, (i >> 8) - 128, i - COUNT / 2),
  );
  return READINGS.map((read) =>
    fft(hashes.map((h) => (((read(h) >>> 16) + 0.5) / 2 ** 16 - 0.5) * Math.sqrt(12))),
  );
}

/** The largest circular correlation from the shift `first` on, over the σ that chance gives it. */
function peak(a: Spectrum, b: Spectrum, first = 0): number {
  const { re } = fft(
    a.re.map((_, i) => a.re[i] * b.re[i] + a.im[i] * b.im[i]),
    a.re.map((_, i) => a.im[i] * b.re[i] - a.re[i] * b.im[i]),
  );
  // Shifted by half against itself, a picture meets each pair twice.
  if (a === b) re[COUNT / 2] *= Math.SQRT1_2;
  return re.subarray(first).reduce((most, value) => Math.max(most, Math.abs(value)), 0) / COUNT ** 1.5;
}

function differingBits(a: Int32Array, b: Int32Array): number {
  let count = 0;
  for (let i = 0; i < a.length; i++) {
    let bits = a[i] ^ b[i];
    bits -= (bits >>> 1) & 0x55555555;
    bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
    count += Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
  }
  return count;
}
