import { add, mix, multiply, ramp, warp, weave } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { preset } from './preset.js';
import { surface } from './surface.js';

export const fabric = /* @__PURE__ */ preset('fabric', 'Denim: an indigo twill over undyed thread.', () => {
  const twill = { frequency: [64, 48], over: 3, under: 1, gap: 0.08, softness: 0.3 };
  const woven = (output: 'height' | 'vertical' | 'cell') =>
    warp(weave({ ...twill, output }), { by: noise(14, 2, 1), amount: 0.004 });
  const fibres = noise([256, 96], 2, 2, 0.8);
  // Indigo takes unevenly along a thread, which gives denim its streaks.
  const dye = add(noise([64, 5], 2, 3, 0.7), multiply(woven('cell'), 0.2), multiply(fibres, 0.7));
  const indigo = ramp(dye, ['#1a2a4a', '#2f4b78', '#6c8bb3'], { from: [-0.45, 0.75] });
  return surface({
    color: multiply(mix('#b3b9bf', indigo, woven('vertical')), around(0.35, 0.65, woven('height'))),
    height: add(around(0.1, 0.75, woven('height')), multiply(fibres, 0.2)),
    relief: 0.004,
    roughness: around(0.88, 0.15, fibres),
  });
});
