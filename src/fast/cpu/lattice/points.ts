import { newLanes, type BatchScope, type Lanes } from '../batch.js';
import { CellCache } from '../cell-cache.js';
import { laneOf } from '../coordinates.js';
import { cellLoader } from './cell.js';
import { CORNER, type CornerNoise } from './corners.js';
import { interpolateCubes } from './cubes.js';
import { interpolateSquares } from './squares.js';

/** Interpolates at any points in 2D or 3D. A cell is hashed when points first enter it. */
export function interpolatePoints(noise: CornerNoise, s: BatchScope): Lanes {
  const p = s.p.map((each) => laneOf(s, each));
  const cells = new CellCache(s, CORNER * 2 ** noise.dimensions, cellLoader(noise));
  const [value] = newLanes(s, 1);
  const gradient = s.wantsGradient ? newLanes(s, noise.dimensions) : undefined;
  const interpolate = noise.dimensions === 2 ? interpolateSquares : interpolateCubes;
  s.add(() => interpolate(noise, cells, p, value, gradient));
  return { value: [value], gradient };
}
