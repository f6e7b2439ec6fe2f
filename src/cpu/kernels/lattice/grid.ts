import type { Frame, Samples, Stages } from '../batch.js';
import { sumOf } from '../sums.js';
import { createCornerRows } from './corner-rows.js';
import type { CornerNoise } from './corners.js';
import { Sweep, type GridLattice } from './sweep.js';

/** Nothing unless only one coordinate changes within a batch, and does so alike in every batch. */
export function onGrid(s: Stages, noise: CornerNoise, { p }: Frame): GridLattice | undefined {
  const moving = p.slice(0, noise.dimensions).filter(({ varies }) => varies !== 'row');
  if (moving.length !== 1 || moving[0].varies !== 'column') return undefined;
  const along = p.indexOf(moving[0]);
  return { noise, p, along, rows: createCornerRows(noise, along, moving[0].values, s) };
}

/**
 * The weighted sum of lattices, or of their derivatives along the axis `derived`. The two lattice lines around a row
 * are sampled once, and serve every row between them, so a texel costs four multiply-adds for each lattice.
 */
export function sumGrids(
  s: Stages,
  terms: readonly (readonly [GridLattice, number])[],
  derived = -1,
): Samples {
  const factors = s.floats(1 + 4 * terms.length);
  const sweeps = terms.map(
    ([lattice, weight], i) => new Sweep(s, lattice, derived, weight, factors.subarray(1 + 4 * i)),
  );
  s.add(() => {
    for (let i = 0; i < sweeps.length; i++) sweeps[i].enterRow();
  });
  return sumOf(
    s,
    sweeps.flatMap(({ lanes }) => lanes),
    factors,
  );
}
