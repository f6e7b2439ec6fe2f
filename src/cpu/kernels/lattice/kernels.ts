import type { perlinNode } from '../../../nodes/noise/perlin.js';
import type { BatchScope, Kernel, Result, OptionsOf } from '../batch.js';
import { singleOctaves, UNMOVED } from '../single/octaves.js';
import { cornerNoise } from './corners.js';
import { onGrid, sumGrids } from './grid.js';
import { interpolatePoints } from './points.js';

export const value: Kernel<typeof perlinNode> = (options, s) => interpolate('value', options, s);
export const perlin: Kernel<typeof perlinNode> = (options, s) => interpolate('perlin', options, s);

function interpolate(
  type: 'value' | 'perlin',
  options: OptionsOf<typeof perlinNode>,
  s: BatchScope,
): Result | undefined {
  const single = singleOctaves(type, options, [UNMOVED], s, true);
  if (single) return { value: single };
  const noise = cornerNoise(type, options, s.context);
  const grid = onGrid(s, noise, s);
  if (!grid)
    return noise.dimensions === 2 || noise.dimensions === 3 ? interpolatePoints(noise, s) : undefined;
  return {
    value: [sumGrids(s, [[grid, 1]])],
    gradient: s.wantsGradient ? noise.frequency.map((_, axis) => sumGrids(s, [[grid, 1]], axis)) : undefined,
  };
}
