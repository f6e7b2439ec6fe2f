import { scaleParam } from '../graph/field.js';
import {
  add,
  max,
  mix,
  multiply,
  pow,
  ramp,
  smoothstep,
  subtract,
  voronoi,
  warp,
} from '../nodes/builders.js';
import { around, borders, noise } from './brushes.js';
import { count, recolor, slider, swatch } from './controls.js';
import { preset } from './preset.js';

export const cobblestone = /* @__PURE__ */ preset(
  'cobblestone',
  'Rounded cobbles, set in earth and moss.',
  () => {
    const stones = count('stones', 'Stones across', 8, 3, 16);
    const irregularity = slider('irregularity', 'Irregularity', 0.75, 0.3, 0.95);
    const gaps = slider('gaps', 'Gap width', 0.5);
    const moss = slider('moss', 'Moss', 0.5);
    const depth = slider('depth', 'Depth', 0.028, 0.008, 0.06);
    const stoneColor = swatch('stoneColor', 'Stone colour', '#8a8580');

    const cobbles = { frequency: stones, jitter: irregularity, seed: 721 };
    const bend = { by: noise(8, 4, 722, 0.4), amount: 0.028 };
    const rim = warp(borders(cobbles, 0.75), bend);
    const dome = subtract(1, pow(multiply(rim, scaleParam(gaps, 6, 6.6)), 1.6));
    const kind = warp(voronoi({ ...cobbles, output: 'cell' }), bend);
    const texture = noise(20, 5, 723, 0.8);
    const dirt = noise(64, 3, 724, 0.8);

    const stone = smoothstep(dome, 0, 0.25);
    const grime = smoothstep(dome, 0.95, -0.3);
    const rock = multiply(
      ramp(kind, ['#6a6c70', '#85837f', '#988b79', '#757a7e', '#a19b91', '#85766a']),
      around(0.95, 1.2, texture),
    );
    const earth = ramp(
      add(noise(11, 2, 725), dirt, scaleParam(moss, 0.8, -0.4)),
      ['#564938', '#302920', '#4b5427'],
      {
        from: [-0.4, 0.4],
      },
    );
    return {
      params: [stones, irregularity, gaps, moss, depth, stoneColor],
      nodes: { dome, kind, texture, dirt, stone, grime, rock, earth },
      maps: {
        color: mix(earth, mix(recolor(rock, stoneColor), '#3a342c', grime), stone),
        height: max(add(around(0.15, 0.76, dome), multiply(texture, 0.15)), around(0.18, 0.12, dirt), {
          smooth: 0.08,
        }),
        roughness: mix(0.95, around(0.56, 0.5, texture), stone),
      },
      relief: depth,
    };
  },
);
