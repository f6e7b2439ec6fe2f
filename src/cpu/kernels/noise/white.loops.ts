// A random number for the cell that each point lies in.
import { forEachPoint } from '../../simd/control.js';
import { loop, variants } from '../../simd/loop.js';
import type { Int, Real } from '../../simd/values.js';
import { hashCells } from './hash.simd.js';
import { indexOf, latticeSignature, locate } from './lattice.simd.js';
import { level, unit, type Draw } from './random.simd.js';

/** In −1..1, and it changes with the phase. */
export const white = variants([1, 2, 3, 4], (dimensions) => cellLoop(dimensions, level));

/** The `cell` output of a pattern, in 0..1. */
export const patternCell = cellLoop(3, unit);

function cellLoop(dimensions: number, draw: (hash: Int, how: Draw) => Real) {
  return loop({ ...latticeSignature(dimensions), out: 'float64[]' }, ({ count, axes, seeding, out }) =>
    forEachPoint(count, (i) => {
      const { cell } = locate(axes, i, 'float64');
      const [hash] = hashCells(seeding, [axes.map((axis, a) => indexOf(cell[a], axis))]);
      out.store(i, draw(hash, { turn: seeding.turn.toInt(), precision: 'float64', dimensions }));
    }),
  );
}
