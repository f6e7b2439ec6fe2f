import { add, mix, multiply, pow, ramp, smoothstep, transform, voronoi, warp } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { preset } from './preset.js';
import { surface } from './surface.js';

export const marble = /* @__PURE__ */ preset(
  'marble',
  'Polished white marble with grey and gold veins.',
  () => {
    const clouding = noise(7, 6, 521, 0.72);
    // Veins are the borders of long, slanted cells. They swell and fade as noise is added to the distance.
    const slant = [
      [1, 0],
      [-1, 1],
    ];
    const bend = { by: noise(4, 7, 522, 0.6), amount: 0.085 };
    const fractures = (frequency: number[], seed: number) =>
      warp(transform(voronoi({ frequency, seed, output: 'edge' }), { matrix: slant }), bend);
    const main = add(fractures([2, 4], 523), multiply(clouding, 0.09));
    const fine = add(fractures([5, 9], 524), multiply(noise(6, 2, 525), 0.06));
    const vein = smoothstep(main, 0.035, -0.025);

    // The minerals of a vein bleed into the stone on either side.
    const stain = add(
      multiply(clouding, -0.8),
      multiply(pow(smoothstep(main, 0.3, -0.2), 2), 0.9),
      multiply(smoothstep(fine, 0.045, -0.03), 0.6),
    );
    const stone = ramp(stain, ['#f5f3ef', [0.3, '#e3e2e0'], '#8f939b'], { from: [-0.15, 1.1] });
    const minerals = ramp(noise(12, 2, 526), ['#3f434d', '#5a5a5f', '#9c7f4e'], { from: [-0.3, 0.35] });
    return surface({
      color: mix(stone, minerals, vein),
      height: around(0.8, -0.5, vein),
      relief: 0.0004,
      roughness: add(around(0.14, 0.1, clouding), multiply(vein, 0.15)),
    });
  },
);
