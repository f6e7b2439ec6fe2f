import { add, mix, multiply, ramp, warp, weave } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { preset } from './preset.js';
import { surface } from './surface.js';

export const fabric = /* @__PURE__ */ preset('fabric', 'Denim: an indigo twill over undyed thread.', () => {
  const twill = { frequency: [84, 60], over: 2, under: 1, gap: 0.05, softness: 0.5 };
  const woven = (output: 'height' | 'vertical') =>
    warp(weave({ ...twill, output }), { by: noise(20, 2, 101), amount: 0.003 });
  const fibres = noise([200, 110], 2, 102, 0.8);
  // Indigo takes unevenly along a thread, which gives denim its streaks.
  const dye = add(noise([84, 6], 2, 103, 0.7), multiply(fibres, 0.8));
  const indigo = ramp(dye, ['#1b2e55', '#2f5085', '#7396c4'], { from: [-0.55, 0.65] });
  const weft = ramp(noise([24, 60], 2, 104, 0.9), ['#3c5680', '#a5b4c8'], { from: [-0.4, 0.5] });
  return surface({
    color: multiply(mix(weft, indigo, woven('vertical')), around(0.4, 0.6, woven('height'))),
    height: add(around(0.1, 0.75, woven('height')), multiply(fibres, 0.2)),
    relief: 0.0025,
    roughness: around(0.88, 0.15, fibres),
  });
});
