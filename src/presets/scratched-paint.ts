import { scaleParam } from '../graph/field.js';
import { add, hsv, max, mix, multiply, scatter, shape, smoothstep, warp } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { slider, swatch } from './controls.js';
import { preset } from './preset.js';

export const scratchedPaint = /* @__PURE__ */ preset(
  'scratched-paint',
  'Painted steel, scratched and chipped down to the metal.',
  () => {
    const scratches = slider('scratches', 'Scratches', 0.7);
    const chipping = slider('chipping', 'Chipping', 0.4);
    const direction = slider('direction', 'Scratch direction', 25, -90, 90);
    const spread = slider('spread', 'Scratch spread', 50, 0, 90);
    const gloss = slider('gloss', 'Gloss', 0.6);
    const paintColor = swatch('paintColor', 'Paint colour', '#a03c30');
    const primerColor = swatch('primerColor', 'Primer colour', '#c9bfae');

    const wear = noise(6, 6, 1601, 0.8);
    // A scratch is a very long ellipse, so it is deepest in its middle and runs out at both ends.
    const groove = shape('circle', { output: 'height' });
    const strokes = {
      angle: direction,
      angleJitter: spread,
      sizeJitter: 0.7,
      valueJitter: 0.7,
      density: scratches,
    };
    const long = scatter(groove, { ...strokes, frequency: 5, count: 2, size: [2.9, 0.032], seed: 1602 });
    const short = scatter(groove, { ...strokes, frequency: 17, count: 4, size: [1.9, 0.06], seed: 1603 });
    const cuts = warp(max(long, multiply(short, 0.33)), { by: noise(2, 2, 1604, 0.3), amount: 0.07 });

    // Damage first scuffs the paint, then goes through it, and then through the primer.
    const chips = smoothstep(add(wear, scaleParam(chipping, 0.35)), 0.33, 0.48);
    const damage = max(multiply(cuts, around(1, 1.6, noise(48, 2, 1606))), chips);
    const scuffs = smoothstep(damage, -0.03, 0.25);
    const paint = smoothstep(damage, 0.34, 0.22);
    const bare = smoothstep(damage, 0.42, 0.55);
    const faded = hsv(paintColor, {
      saturation: around(1, -0.25, scuffs),
      value: around(1, 0.2, add(wear, scuffs)),
    });
    return {
      params: [scratches, chipping, direction, spread, gloss, paintColor, primerColor],
      nodes: { wear, cuts, scuffs, damage, paint, bare },
      maps: {
        color: mix(mix(primerColor, '#b4b7bb', bare), faded, paint),
        height: add(around(0.8, -0.6, smoothstep(damage, 0, 0.7)), multiply(noise(70, 1, 1607), 0.07)),
        roughness: mix(
          around(0.7, -0.35, bare),
          add(multiply(scuffs, 0.3), multiply(wear, 0.2), scaleParam(gloss, -0.6, 0.75)),
          paint,
        ),
        metalness: bare,
      },
      relief: 0.0012,
    };
  },
);
