import { scaleParam } from '../graph/field.js';
import {
  add,
  coordinate,
  max,
  min,
  mix,
  multiply,
  pow,
  ramp,
  scatter,
  shape,
  smoothstep,
} from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { count, recolor, slider, swatch } from './controls.js';
import { preset } from './preset.js';

export const gravel = /* @__PURE__ */ preset('gravel', 'A bed of loose stones on grit.', () => {
  const stones = count('stones', 'Stones across', 16, 8, 40, 2);
  const cover = slider('cover', 'Cover', 1, 0.15, 1);
  const roundness = slider('roundness', 'Roundness', 0.4);
  const variety = slider('variety', 'Colour variety', 0.8);
  const depth = slider('depth', 'Depth', 0.024, 0.008, 0.05);
  const stoneColor = swatch('stoneColor', 'Stone colour', '#928d85');
  const gritColor = swatch('gritColor', 'Grit colour', '#7a6f60');

  // A stone is a dome with five sides. Its random number, z, tilts the face that is broken off it.
  const dome = shape('polygon', { output: 'height', roundness });
  const face = mix(around(-0.3, 2.4, coordinate('x')), around(2, -2.2, coordinate('y')), coordinate('z'));
  const stone = pow(min(dome, face, { smooth: scaleParam(roundness, 0.6) }), 0.7);
  // Large stones lie on a bed of smaller ones. Those of one layer overlap little, so that each keeps its outline.
  const strewn = { sizeJitter: 0.35, angleJitter: 180, heightJitter: 0.3, density: cover };
  const above = { ...strewn, frequency: stones, jitter: 0.95, size: [1.4, 1], seed: 1101 };
  const below = {
    ...strewn,
    frequency: scaleParam(stones, 1.5),
    jitter: 0.7,
    size: [1.85, 1.35],
    seed: 1102,
  };
  const large = scatter(stone, above);
  const isLarge = smoothstep(large, 0, 0.25);
  const pile = mix(multiply(scatter(stone, below), 0.5), around(0.4, 0.6, large), isLarge);
  const kind = mix(
    scatter(stone, { ...below, output: 'random' }),
    scatter(stone, { ...above, output: 'random' }),
    smoothstep(large, 0.03, 0.03),
  );
  const grain = noise(scaleParam(stones, 2), 4, 1103, 0.7);
  const grit = noise(128, 2, 1104, 0.7);

  const rock = ramp(kind, ['#55575c', '#7d7f82', '#a8a49c', '#8a7a68', '#d0cac0', '#77726c', '#a58a6c']);
  const isStone = smoothstep(pile, 0.01, 0.06);
  return {
    params: [stones, cover, roundness, variety, depth, stoneColor, gritColor],
    nodes: { stone, large, pile, kind, grain, grit, isStone },
    maps: {
      color: mix(
        multiply(gritColor, around(0.9, 1.3, grit)),
        multiply(mix(stoneColor, recolor(rock, stoneColor), variety), around(0.95, 0.9, grain)),
        isStone,
      ),
      height: max(add(around(0.02, 0.95, pile), multiply(grain, 0.12)), around(0.06, 0.07, grit)),
      roughness: add(around(0.95, -0.25, isStone), multiply(grain, 0.3)),
      occlusion: around(0.3, 0.7, smoothstep(pile, scaleParam(cover, 0.7, -0.75), scaleParam(cover, 0.65))),
    },
    relief: depth,
  };
});
