import { curves } from '../../../nodes/noise/corners-reference.js';
import { sampledLattice } from '../../../nodes/noise/lattice-reference.js';
import type { perlinNode } from '../../../nodes/noise/perlin.js';
import type { BatchScope, Kernel, Lanes, OptionsOf } from '../batch.js';
import { perlinCorners, valueCorners, type CornerMaker } from './corners.js';
import { interpolateGrid } from './grid.js';
import { interpolatePoints } from './points.js';

export const value: Kernel<typeof perlinNode> = (options, s) => interpolate(options, s, valueCorners);
export const perlin: Kernel<typeof perlinNode> = (options, s) => interpolate(options, s, perlinCorners);

function interpolate(
  options: OptionsOf<typeof perlinNode>,
  s: BatchScope,
  cornersOf: CornerMaker,
): Lanes | undefined {
  const lattice = sampledLattice(options, s.context);
  const noise = { ...lattice, curve: curves[options.interpolation], fill: cornersOf(lattice) };
  const moving = s.p.filter(({ varies }) => varies !== 'row');
  if (moving.length === 1 && moving[0].varies === 'column')
    return interpolateGrid(noise, s.p.indexOf(moving[0]), s);
  return lattice.dimensions === 2 || lattice.dimensions === 3 ? interpolatePoints(noise, s) : undefined;
}
