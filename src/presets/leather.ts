import { scaleParam } from '../graph/field.js';
import { add, multiply, ramp, smoothstep, subtract, voronoi, warp } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { count, recolor, slider, swatch } from './controls.js';
import { preset } from './preset.js';

export const leather = /* @__PURE__ */ preset('leather', 'Pebbled brown leather, creased by use.', () => {
  const pebbleCount = count('pebbles', 'Pebbles across', 44, 22, 88, 22);
  const creases = slider('creases', 'Creases', 0.65);
  const wearAmount = slider('wear', 'Wear', 0.5);
  const roughness = slider('roughness', 'Roughness', 0.58, 0.3, 0.9);
  const hideColor = swatch('hideColor', 'Colour', '#66351b');

  const bend = { by: noise(24, 3, 101), amount: 0.012 };
  const pebbles = smoothstep(
    warp(
      voronoi({ frequency: [pebbleCount, scaleParam(pebbleCount, 27 / 22)], seed: 102, output: 'f2-f1' }),
      bend,
    ),
    -0.3,
    0.55,
  );
  const folds = warp(voronoi({ frequency: [8, 19], seed: 103, output: 'f2-f1' }), bend);
  const wear = noise(11, 5, 104, 0.8);
  const grain = subtract(pebbles, multiply(smoothstep(folds, 0.16, -0.16), creases));
  const hide = ramp(
    add(multiply(grain, 0.45), multiply(wear, wearAmount)),
    ['#351a0e', '#66351b', '#8f542b'],
    { from: [-0.25, 0.75] },
  );
  return {
    params: [pebbleCount, creases, wearAmount, roughness, hideColor],
    nodes: { pebbles, folds, wear, grain },
    maps: {
      color: recolor(hide, hideColor),
      height: add(around(0.4, 0.45, grain), multiply(wear, 0.3)),
      roughness: add(around(roughness, -0.18, grain), multiply(wear, -0.15)),
    },
    relief: 0.003,
  };
});
