import { scaleParam } from '../graph/field.js';
import { add, mix, multiply, ramp, smoothstep, terrace, voronoi, warp } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { count, recolor, slider, swatch } from './controls.js';
import { preset } from './preset.js';

export const bark = /* @__PURE__ */ preset('bark', 'Deeply furrowed oak bark, with lichen.', () => {
  const ridgeCount = count('ridges', 'Ridges', 13, 6, 24);
  const wander = slider('wander', 'Wander', 1, 0, 1.6);
  const lichenCover = slider('lichen', 'Lichen', 0.55);
  const depth = slider('depth', 'Depth', 0.022, 0.005, 0.04);
  const barkColor = swatch('barkColor', 'Bark colour', '#6b5740');
  const lichenColor = swatch('lichenColor', 'Lichen colour', '#98a07f');

  const bend = {
    by: noise([10, 8], 5, 881, 0.55),
    amount: [scaleParam(wander, 0.028), scaleParam(wander, 0.06)],
  };
  const ridges = smoothstep(
    warp(voronoi({ frequency: [ridgeCount, 3], seed: 882, output: 'f2-f1' }), bend),
    -0.14,
    0.5,
  );
  const splits = smoothstep(
    warp(voronoi({ frequency: [14, 16], seed: 883, output: 'f2-f1' }), bend),
    0.1,
    -0.1,
  );
  const flakes = noise([40, 14], 4, 884, 0.7);
  // The furrows cut through layers of old cork, which stand out as ledges.
  const layers = terrace(add(ridges, multiply(flakes, 0.45)), 5, { softness: 0.7 });
  const height = add(around(-0.05, 0.75, layers), multiply(flakes, 0.15), multiply(splits, ridges, -0.22));
  const lichen = multiply(smoothstep(noise(14, 5, 885, 0.9), 0.08, 0.2), ridges, lichenCover);
  const cork = ramp(add(height, multiply(flakes, 0.5)), ['#261b13', '#54402c', '#7d6a53', '#a39784'], {
    from: [0, 1],
  });
  return {
    params: [ridgeCount, wander, lichenCover, depth, barkColor, lichenColor],
    nodes: { ridges, splits, flakes, height, lichen },
    maps: {
      color: mix(recolor(cork, barkColor), lichenColor, lichen),
      height,
      roughness: around(0.88, 0.2, flakes),
    },
    relief: depth,
  };
});
