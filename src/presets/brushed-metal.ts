import { add, clamp, constant, multiply, ramp, smoothstep, subtract } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { preset } from './preset.js';
import { surface } from './surface.js';

export const brushedMetal = /* @__PURE__ */ preset(
  'brushed-metal',
  'Stainless steel, brushed from side to side.',
  () => {
    const strokes = add(noise([3, 192], 3, 1, 0.9), multiply(noise([2, 40], 2, 2), 0.3));
    const scratches = smoothstep(noise([4, 320], 1, 3), 0.55, 0.9);
    const sheen = noise([2, 6], 3, 4);
    return {
      ...surface({
        color: ramp(add(strokes, multiply(sheen, 0.15), multiply(scratches, 0.3)), ['#a6a9ae', '#d9dbde'], {
          from: [-0.6, 0.6],
        }),
        height: subtract(around(0.55, 0.5, strokes), multiply(scratches, 0.25)),
        relief: 0.0006,
        roughness: add(around(0.36, 0.2, strokes), multiply(sheen, 0.06)),
      }),
      metalness: clamp(constant(1)),
    };
  },
);
