import { curves } from '../../../nodes/noise/corners-reference.js';
import { sampledLattice } from '../../../nodes/noise/lattice-reference.js';
import type { perlinNode } from '../../../nodes/noise/perlin.js';
import type { BatchScope, Kernel, Lanes, OptionsOf } from '../batch.js';
import { singleOctaves, UNMOVED } from '../single/octaves.js';
import { perlinCorners, valueCorners } from './corners.js';
import { interpolateGrid } from './grid.js';
import { interpolatePoints } from './points.js';

export const value: Kernel<typeof perlinNode> = (options, s) => interpolate('value', options, s);
export const perlin: Kernel<typeof perlinNode> = (options, s) => interpolate('perlin', options, s);

function interpolate(
  type: 'value' | 'perlin',
  options: OptionsOf<typeof perlinNode>,
  s: BatchScope,
): Lanes | undefined {
  const single = singleOctaves(type, options, [UNMOVED], s, true);
  if (single) return { value: single };
  const lattice = sampledLattice(options, s.context);
  const fill = (type === 'perlin' ? perlinCorners : valueCorners)(lattice);
  const noise = { ...lattice, curve: curves[options.interpolation], fill };
  const moving = s.p.filter(({ varies }) => varies !== 'row');
  if (moving.length === 1 && moving[0].varies === 'column')
    return interpolateGrid(noise, s.p.indexOf(moving[0]), s);
  return lattice.dimensions === 2 || lattice.dimensions === 3 ? interpolatePoints(noise, s) : undefined;
}
