import { add, mix, multiply, ramp, smoothstep, warp, waves } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { preset } from './preset.js';
import { surface } from './surface.js';

export const sand = /* @__PURE__ */ preset('sand', 'Dune sand, rippled by the wind.', () => {
  const ripples = (direction: number[], seed: number) =>
    warp(waves({ frequency: 1, direction, shape: 'saw', softness: 0.7 }), {
      by: noise([5, 4], 3, seed, 0.35),
      amount: 0.08,
    });
  // Where two trains of ripples hand over, crests fork and end.
  const crests = mix(ripples([2, 13], 1), ripples([3, 15], 1), smoothstep(noise(5, 1, 3), -0.3, 0.3));
  const grains = noise(256, 2, 4, 0.9);
  return surface({
    color: ramp(add(multiply(crests, 0.35), grains), ['#a67c4c', '#d4ad78', '#ecd3a6'], {
      from: [-0.5, 0.8],
    }),
    height: add(around(0.1, 0.8, crests), multiply(noise(3, 2, 5), 0.35), multiply(grains, 0.025)),
    relief: 0.02,
    roughness: around(0.85, 0.3, grains),
  });
});
