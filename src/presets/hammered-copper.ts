import { scaleParam } from '../graph/field.js';
import { add, multiply, pow, ramp, smoothstep, subtract, voronoi, warp } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { count, recolor, slider, swatch } from './controls.js';
import { preset } from './preset.js';

export const hammeredCopper = /* @__PURE__ */ preset(
  'hammered-copper',
  'Beaten copper, tarnished in the dents.',
  () => {
    const dentCount = count('dents', 'Dents across', 14, 6, 28);
    const tarnishCover = slider('tarnish', 'Tarnish', 0.5);
    const depth = slider('depth', 'Depth', 0.014, 0.003, 0.025);
    const roughness = slider('roughness', 'Roughness', 0.24, 0.1, 0.6);
    const metalColor = swatch('metalColor', 'Metal colour', '#dc8752');

    // The square of the distance to the nearest blow is a shallow bowl.
    const blows = voronoi({ frequency: dentCount, seed: 101, jitter: 0.8, smooth: 0.15 });
    const dents = pow(warp(blows, { by: noise(12, 1, 102), amount: 0.01 }), 2);
    const stains = noise(14, 5, 103, 0.8);
    const tarnish = smoothstep(
      subtract(stains, multiply(dents, 0.5)),
      scaleParam(tarnishCover, -1.2, -0.3),
      scaleParam(tarnishCover, -1.2, 1.4),
    );
    return {
      params: [dentCount, tarnishCover, depth, roughness, metalColor],
      nodes: { dents, stains, tarnish },
      maps: {
        color: recolor(ramp(tarnish, ['#f7b48e', '#dc8752', '#8f4a24']), metalColor),
        height: add(around(0.15, 0.85, dents), multiply(stains, 0.012)),
        roughness: around(roughness, 0.18, tarnish),
        metalness: around(1, -0.1, tarnish),
      },
      relief: depth,
    };
  },
);
