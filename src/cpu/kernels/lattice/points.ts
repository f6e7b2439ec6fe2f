import { newSamples, type BatchScope, type Result } from '../batch.js';
import { samplesOf } from '../coordinates.js';
import type { CornerNoise } from './corners.js';
import { cubesStage } from './cubes.js';
import { squaresStage } from './squares.js';

/** Interpolates at any points in 2D or 3D. A cell is hashed when points first enter it. */
export function interpolatePoints(noise: CornerNoise, s: BatchScope): Result {
  const p = s.p.map((each) => samplesOf(s, each));
  const [value] = newSamples(s, 1);
  const gradient = s.wantsGradient ? newSamples(s, noise.dimensions) : undefined;
  s.add((noise.dimensions === 2 ? squaresStage : cubesStage)(s, noise, p, value, gradient));
  return { value: [value], gradient };
}
