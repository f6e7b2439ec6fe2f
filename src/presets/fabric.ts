import { scaleParam } from '../graph/field.js';
import { add, mix, multiply, ramp, warp, weave } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { count, recolor, slider, swatch } from './controls.js';
import { preset } from './preset.js';

export const fabric = /* @__PURE__ */ preset('fabric', 'Denim: an indigo twill over undyed thread.', () => {
  const threads = count('threads', 'Threads across', 84, 42, 126, 21);
  const fading = slider('fading', 'Fading', 0.5);
  const fuzz = slider('fuzz', 'Fuzz', 0.8, 0, 1.6);
  const dyeColor = swatch('dyeColor', 'Dye colour', '#2f5085');
  const weftColor = swatch('weftColor', 'Weft colour', '#a5b4c8');

  const twill = {
    frequency: [threads, scaleParam(threads, 5 / 7)],
    over: 2,
    under: 1,
    gap: 0.05,
    softness: 0.5,
  };
  const woven = (output: 'height' | 'vertical') =>
    warp(weave({ ...twill, output }), { by: noise(20, 2, 101), amount: 0.003 });
  const fibres = noise([200, 110], 2, 102, 0.8);
  // Indigo takes unevenly along a thread, which gives denim its streaks.
  const dye = add(noise([threads, 6], 2, 103, 0.7), multiply(fibres, fuzz), scaleParam(fading, 0.8, -0.4));
  const indigo = ramp(dye, ['#1b2e55', '#2f5085', '#7396c4'], { from: [-0.55, 0.65] });
  const weft = ramp(noise([24, scaleParam(threads, 5 / 7)], 2, 104, 0.9), ['#3c5680', '#a5b4c8'], {
    from: [-0.4, 0.5],
  });
  return {
    params: [threads, fading, fuzz, dyeColor, weftColor],
    nodes: { fibres, dye, indigo, weft },
    maps: {
      color: multiply(
        mix(recolor(weft, weftColor), recolor(indigo, dyeColor), woven('vertical')),
        around(0.4, 0.6, woven('height')),
      ),
      height: add(around(0.1, 0.75, woven('height')), multiply(fibres, 0.2)),
      roughness: around(0.88, 0.15, fibres),
    },
    relief: 0.0025,
  };
});
