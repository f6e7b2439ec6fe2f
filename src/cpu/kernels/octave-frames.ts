// Where the octaves of a fractal sample its source.
import type { GraphNode } from '../../graph/kind.js';
import type { Octave } from '../../nodes/fractal/octaves.js';
import { octaveContext } from '../../nodes/fractal/reference.js';
import type { perlinNode } from '../../nodes/noise/perlin.js';
import type { BatchScope, Frame, Samples, OptionsOf } from './batch.js';
import { affine } from './coordinates.js';
import { cornerNoise } from './lattice/corners.js';
import { onGrid, sumGrids } from './lattice/grid.js';
import type { GridLattice } from './lattice/sweep.js';
import { weightedSum } from './sums.js';

/** Only diagonal turns leave the grid: a right angle swaps its columns and rows. */
export function octaveFrame(s: BatchScope, octave: Octave): Frame {
  const {
    zoom,
    turn: [cos, sin],
    offset,
  } = octave;
  const [x, y, ...rest] = s.p;
  const p = [
    affine(
      s,
      [
        [x, zoom * cos],
        [y, zoom * sin],
      ],
      offset[0],
    ),
    affine(
      s,
      [
        [y, zoom * cos],
        [x, -zoom * sin],
      ],
      offset[1],
    ),
    ...rest.map((each) => affine(s, [[each, zoom]], 0)),
  ];
  return { p, context: octaveContext(octave, s.context) };
}

/** An octave's gradient, along the fractal's own axes. */
export function turnedBack(
  s: BatchScope,
  [x, y, ...rest]: readonly Samples[],
  [cos, sin]: Octave['turn'],
): Samples[] {
  return [
    weightedSum(s, [
      [x, cos],
      [y, -sin],
    ]),
    weightedSum(s, [
      [x, sin],
      [y, cos],
    ]),
    ...rest,
  ];
}

/** Octaves of value or Perlin noise that all stay on the grid are one sum, with no lane for each. */
export function gridOctaves(
  { kind: { type }, options }: GraphNode,
  octaves: readonly Octave[],
  s: BatchScope,
) {
  if ((type !== 'perlin' && type !== 'value') || octaves.some(({ turn }) => turn[0] && turn[1])) return;
  const terms: [GridLattice, number][] = [];
  for (const octave of octaves) {
    const frame = octaveFrame(s, octave);
    const grid = onGrid(s, cornerNoise(type, options as OptionsOf<typeof perlinNode>, frame.context), frame);
    if (!grid) return;
    terms.push([grid, octave.weight]);
  }
  return sumGrids(s, terms);
}
