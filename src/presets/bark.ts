import { add, mix, multiply, ramp, smoothstep, voronoi, warp } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { preset } from './preset.js';
import { surface } from './surface.js';

export const bark = /* @__PURE__ */ preset('bark', 'Deeply furrowed oak bark, with lichen.', () => {
  const bend = { by: noise([10, 6], 6, 1, 0.58), amount: [0.04, 0.09] };
  const ridges = smoothstep(
    warp(voronoi({ frequency: [12, 3], seed: 2, output: 'f2-f1' }), bend),
    -0.15,
    0.6,
  );
  const splits = smoothstep(
    warp(voronoi({ frequency: [18, 14], seed: 3, output: 'f2-f1' }), bend),
    0.15,
    -0.1,
  );
  const flakes = noise([48, 14], 4, 4, 0.7);
  const height = add(around(0.05, 0.7, ridges), multiply(flakes, 0.3), multiply(splits, ridges, -0.15));
  const lichen = multiply(smoothstep(noise(7, 6, 5, 0.85), 0.08, 0.2), ridges, 0.6);
  return surface({
    color: mix(
      ramp(add(height, multiply(flakes, 0.5)), ['#1a120c', '#45321f', '#6b5842', '#8f8370'], {
        from: [0.1, 1],
      }),
      '#87926c',
      lichen,
    ),
    height,
    relief: 0.022,
    roughness: around(0.88, 0.2, flakes),
  });
});
