import { scaleParam } from '../graph/field.js';
import { add, multiply, ramp, smoothstep, subtract } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { recolor, slider, swatch } from './controls.js';
import { preset } from './preset.js';

export const brushedMetal = /* @__PURE__ */ preset(
  'brushed-metal',
  'Stainless steel, brushed from side to side.',
  () => {
    const brushing = slider('brushing', 'Brushing depth', 0.0006, 0.0001, 0.002);
    const scratchCover = slider('scratches', 'Scratches', 0.5);
    const roughness = slider('roughness', 'Roughness', 0.36, 0.15, 0.7);
    const metalColor = swatch('metalColor', 'Metal colour', '#d9dbde');

    const strokes = add(noise([3, 192], 3, 1, 0.9), multiply(noise([2, 40], 2, 2), 0.3));
    const scratches = smoothstep(
      noise([4, 320], 1, 3),
      scaleParam(scratchCover, -0.7, 0.9),
      scaleParam(scratchCover, -0.7, 1.25),
    );
    const sheen = noise([2, 6], 3, 4);
    const steel = ramp(
      add(strokes, multiply(sheen, 0.15), multiply(scratches, 0.3)),
      ['#a6a9ae', '#d9dbde'],
      { from: [-0.6, 0.6] },
    );
    return {
      params: [brushing, scratchCover, roughness, metalColor],
      nodes: { strokes, scratches, sheen },
      maps: {
        color: recolor(steel, metalColor),
        height: subtract(around(0.55, 0.5, strokes), multiply(scratches, 0.25)),
        roughness: add(around(roughness, 0.2, strokes), multiply(sheen, 0.06)),
        metalness: 1,
      },
      relief: brushing,
    };
  },
);
