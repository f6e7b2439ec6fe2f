import { newLanes, type BatchScope, type Lanes } from '../batch.js';
import { laneOf } from '../coordinates.js';
import type { CornerNoise } from './corners.js';
import { cubesStage } from './cubes.js';
import { squaresStage } from './squares.js';

/** Interpolates at any points in 2D or 3D. A cell is hashed when points first enter it. */
export function interpolatePoints(noise: CornerNoise, s: BatchScope): Lanes {
  const p = s.p.map((each) => laneOf(s, each));
  const [value] = newLanes(s, 1);
  const gradient = s.wantsGradient ? newLanes(s, noise.dimensions) : undefined;
  s.add((noise.dimensions === 2 ? squaresStage : cubesStage)(s, noise, p, value, gradient));
  return { value: [value], gradient };
}
