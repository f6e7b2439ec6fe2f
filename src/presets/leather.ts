import { add, multiply, ramp, smoothstep, subtract, voronoi, warp } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { preset } from './preset.js';
import { surface } from './surface.js';

export const leather = /* @__PURE__ */ preset('leather', 'Pebbled brown leather, creased by use.', () => {
  const bend = { by: noise(24, 3, 1), amount: 0.012 };
  const pebbles = smoothstep(
    warp(voronoi({ frequency: [40, 48], seed: 2, output: 'f2-f1' }), bend),
    -0.25,
    0.5,
  );
  const creases = smoothstep(
    add(
      warp(voronoi({ frequency: [7, 16], seed: 3, output: 'f2-f1' }), bend),
      around(0.03, 0.25, noise(8, 1, 4)),
    ),
    0.16,
    -0.12,
  );
  const wear = noise(5, 7, 5, 0.75);
  const grain = subtract(pebbles, multiply(creases, 0.6));
  return surface({
    color: ramp(add(multiply(grain, 0.4), multiply(wear, 0.9)), ['#2e170d', '#5e311a', '#8a5029'], {
      from: [-0.25, 0.75],
    }),
    height: add(around(0.35, 0.45, grain), multiply(wear, 0.4)),
    relief: 0.0035,
    roughness: add(around(0.62, -0.2, grain), multiply(wear, -0.2)),
  });
});
