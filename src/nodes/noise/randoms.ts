import { nextHash } from '../../hash/hashes.js';
import { wrap, type SampledLattice } from './lattice-reference.js';

/** Writes eight random numbers between 0 and 1 for one item in a cell of a 2D grid: `glsl/lattice/randoms.glsl`. */
export function writeRandoms(
  { hash, seed, period }: SampledLattice,
  column: number,
  row: number,
  item: number,
  out: Float64Array,
): void {
  const ofColumn = hash.nest(hash.start(seed), wrap(column, period[0]), 0);
  const ofCell = hash.nest(ofColumn, wrap(row, period[1]), 1);
  for (let i = 0; i < 4; i++) {
    const h = hash.finish(hash.nest(ofCell, 4 * item + i, 2), 3);
    out[i] = fraction(h);
    out[i + 4] = fraction(nextHash(h));
  }
}

function fraction(h: number): number {
  return ((h >>> 16) + 0.5) / 65536;
}
