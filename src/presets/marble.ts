import { add, mix, multiply, ramp, smoothstep, transform, voronoi, warp } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { preset } from './preset.js';
import { surface } from './surface.js';

export const marble = /* @__PURE__ */ preset(
  'marble',
  'Polished white marble with grey and gold veins.',
  () => {
    const clouding = noise(4, 6, 1, 0.65);
    // Veins are the borders of long, slanted cells. They swell and fade as noise is added to the distance.
    const fractures = (frequency: number[], seed: number) =>
      warp(
        transform(voronoi({ frequency, seed, output: 'edge' }), {
          matrix: [
            [1, 0],
            [-1, 1],
          ],
        }),
        {
          by: noise(3, 7, 2, 0.55),
          amount: 0.13,
        },
      );
    const main = add(fractures([2, 4], 3), around(0.012, 0.1, noise(5, 4, 4, 0.6)));
    const fine = add(fractures([5, 9], 5), around(0.02, 0.12, noise(4, 2, 6)));
    const vein = smoothstep(main, 0.04, -0.03);

    const stone = ramp(
      add(clouding, multiply(smoothstep(main, 0.25, -0.05), -0.3)),
      ['#b4b6ba', '#e2e1df', '#f4f2ed'],
      { from: [-0.6, 0.15] },
    );
    const veined = mix(stone, '#8d9097', multiply(smoothstep(fine, 0.04, -0.02), 0.7));
    return surface({
      color: mix(veined, ramp(clouding, ['#4d5058', '#6f6e70', '#a58a5c'], { from: [-0.2, 0.2] }), vein),
      height: around(0.8, -0.5, vein),
      relief: 0.0004,
      roughness: add(around(0.14, 0.1, clouding), multiply(vein, 0.15)),
    });
  },
);
