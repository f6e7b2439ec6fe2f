import { newLanes, type BatchScope, type Lanes } from '../batch.js';
import { laneOf } from '../coordinates.js';
import { Cell } from './cell.js';
import type { CornerNoise } from './corners.js';
import { interpolateCubes } from './cubes.js';
import { interpolateSquares } from './squares.js';

/** Interpolates at any points in 2D or 3D. A point in the same cell as the one before needs no hashing. */
export function interpolatePoints(noise: CornerNoise, s: BatchScope): Lanes {
  const p = s.p.map((each) => laneOf(s, each));
  const cell = new Cell(noise);
  const [value] = newLanes(s, 1);
  const gradient = s.wantsGradient ? newLanes(s, noise.dimensions) : undefined;
  const interpolate = noise.dimensions === 2 ? interpolateSquares : interpolateCubes;
  s.add(() => interpolate(noise, cell, p, value, gradient));
  return { value: [value], gradient };
}
