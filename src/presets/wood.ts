import {
  add,
  bricks,
  mix,
  multiply,
  pow,
  ramp,
  smoothstep,
  subtract,
  warp,
  waves,
} from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { preset } from './preset.js';
import { surface } from './surface.js';

export const wood = /* @__PURE__ */ preset('wood', 'Oiled oak floorboards, each with its own grain.', () => {
  const boards = { frequency: [1, 6], bond: 3, gap: 0.012, seed: 8 };
  const board = bricks({ ...boards, output: 'cell' });
  const face = smoothstep(bricks({ ...boards, output: 'edge' }), -0.006, 0.02);

  // A board cuts the growth rings at a shallow angle, so they wander and close into arches.
  const wander = add(noise([2, 7], 2, 1, 0.3), multiply(noise([16, 128], 2, 2), 0.025));
  const rings = warp(waves({ frequency: 36, direction: [0, 1], shape: 'saw', softness: 0.35 }), {
    by: wander,
    amount: [0, 0.17],
  });
  const figure = add(multiply(pow(rings, 2), 0.5), multiply(noise([2, 24], 5, 3, 0.75), 0.8));
  // Each board shows another part of the log.
  const grain = warp(figure, { by: board, amount: 1 });
  const pores = smoothstep(noise([24, 384], 1, 4), 0.25, 0.7);

  const tone = add(grain, multiply(pores, 0.22), multiply(board, 0.3));
  return surface({
    color: multiply(
      ramp(tone, ['#cfa46e', '#b07f4a', '#855630', '#55331b'], { from: [-0.15, 1] }),
      around(0.12, 0.88, face),
    ),
    height: multiply(face, subtract(around(0.85, -0.1, grain), multiply(pores, 0.06))),
    relief: 0.003,
    roughness: mix(0.9, add(around(0.38, 0.2, grain), multiply(pores, 0.15)), face),
  });
});
