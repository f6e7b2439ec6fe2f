import { type Param, scaleParam } from '../graph/field.js';
import { add, mix, multiply, pow, ramp, smoothstep, transform, voronoi, warp } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { count, recolor, slider, swatch } from './controls.js';
import { preset } from './preset.js';

export const marble = /* @__PURE__ */ preset(
  'marble',
  'Polished white marble with grey and gold veins.',
  () => {
    const veins = count('veins', 'Veins across', 2, 1, 5);
    const veinWidth = slider('veinWidth', 'Vein width', 0.035, 0.005, 0.1);
    const wander = slider('wander', 'Wander', 0.085, 0.02, 0.15);
    const staining = slider('staining', 'Staining', 0.9, 0, 1.5);
    const roughness = slider('roughness', 'Roughness', 0.14, 0.05, 0.7);
    const stoneColor = swatch('stoneColor', 'Stone colour', '#f5f3ef');
    const veinColor = swatch('veinColor', 'Vein colour', '#5a5a5f');

    const clouding = noise(7, 6, 521, 0.72);
    // Veins are the borders of long, slanted cells. They swell and fade as noise is added to the distance.
    const slant = [
      [1, 0],
      [-1, 1],
    ];
    const bend = { by: noise(4, 7, 522, 0.6), amount: wander };
    const fractures = (frequency: (number | Param)[], seed: number) =>
      warp(transform(voronoi({ frequency, seed, output: 'edge' }), { matrix: slant }), bend);
    const main = add(fractures([veins, scaleParam(veins, 2)], 523), multiply(clouding, 0.09));
    const fine = add(
      fractures([scaleParam(veins, 2, 1), scaleParam(veins, 4, 1)], 524),
      multiply(noise(6, 2, 525), 0.06),
    );
    const vein = smoothstep(main, veinWidth, -0.025);

    // The minerals of a vein bleed into the stone on either side.
    const stain = add(
      multiply(clouding, -0.8),
      multiply(pow(smoothstep(main, 0.3, -0.2), 2), staining),
      multiply(smoothstep(fine, 0.045, -0.03), 0.6),
    );
    const stone = ramp(stain, ['#f5f3ef', [0.3, '#e3e2e0'], '#8f939b'], { from: [-0.15, 1.1] });
    const minerals = ramp(noise(12, 2, 526), ['#3f434d', '#5a5a5f', '#9c7f4e'], { from: [-0.3, 0.35] });
    return {
      params: [veins, veinWidth, wander, staining, roughness, stoneColor, veinColor],
      nodes: { clouding, main, fine, vein, stain, stone, minerals },
      maps: {
        color: mix(recolor(stone, stoneColor), recolor(minerals, veinColor), vein),
        height: around(0.8, -0.5, vein),
        roughness: add(around(roughness, 0.1, clouding), multiply(vein, 0.15)),
      },
      relief: 0.0004,
    };
  },
);
