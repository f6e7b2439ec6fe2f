import { add, multiply, pow, ramp, smoothstep, warp, waves } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { count, recolor, slider, swatch } from './controls.js';
import { preset } from './preset.js';

export const sand = /* @__PURE__ */ preset('sand', 'Dune sand, rippled by the wind.', () => {
  const rippleCount = count('ripples', 'Ripples across', 15, 6, 28);
  const wander = slider('wander', 'Wander', 0.022, 0, 0.045);
  const graininess = slider('grain', 'Grain', 0.7, 0, 1.2);
  const depth = slider('depth', 'Depth', 0.022, 0.005, 0.04);
  const sandColor = swatch('sandColor', 'Sand colour', '#d2aa75');

  // Two waves a quarter turn apart, weighted by noise, add up to one whose phase wanders: its crests fork and end.
  const train = (phase: number, seed: number) =>
    multiply(
      around(-1, 2, waves({ frequency: 1, direction: [4, rippleCount], phase })),
      around(-1, 2, smoothstep(noise([3, 4], 1, seed), -0.35, 0.35)),
    );
  const swell = warp(add(train(0, 221), train(0.25, 222)), { by: noise(9, 3, 223, 0.4), amount: wander });
  const ripples = pow(around(0.5, 0.34, swell), 1.5);
  const grains = noise(200, 2, 224, 0.9);
  // Dark, heavy grains gather in the troughs.
  const shades = ramp(
    add(multiply(ripples, 0.8), multiply(grains, graininess)),
    ['#a37849', '#d2aa75', '#edd5aa'],
    { from: [-0.3, 1] },
  );
  return {
    params: [rippleCount, wander, graininess, depth, sandColor],
    nodes: { swell, ripples, grains },
    maps: {
      color: recolor(shades, sandColor),
      height: add(around(0.05, 0.9, ripples), multiply(grains, 0.03)),
      roughness: around(0.85, 0.3, grains),
    },
    relief: depth,
  };
});
