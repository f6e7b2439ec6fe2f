import { add, multiply, ramp, smoothstep, subtract, voronoi, warp } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { preset } from './preset.js';
import { surface } from './surface.js';

export const leather = /* @__PURE__ */ preset('leather', 'Pebbled brown leather, creased by use.', () => {
  const bend = { by: noise(24, 3, 101), amount: 0.012 };
  const pebbles = smoothstep(
    warp(voronoi({ frequency: [44, 54], seed: 102, output: 'f2-f1' }), bend),
    -0.3,
    0.55,
  );
  const folds = warp(voronoi({ frequency: [8, 19], seed: 103, output: 'f2-f1' }), bend);
  const wear = noise(11, 5, 104, 0.8);
  const grain = subtract(pebbles, multiply(smoothstep(folds, 0.16, -0.16), 0.65));
  return surface({
    color: ramp(add(multiply(grain, 0.45), multiply(wear, 0.5)), ['#351a0e', '#66351b', '#8f542b'], {
      from: [-0.25, 0.75],
    }),
    height: add(around(0.4, 0.45, grain), multiply(wear, 0.3)),
    relief: 0.003,
    roughness: add(around(0.58, -0.18, grain), multiply(wear, -0.15)),
  });
});
