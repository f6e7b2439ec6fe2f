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
import { preset } from './preset.js';
import { surface } from './surface.js';

export const cobblestone = /* @__PURE__ */ preset(
  'cobblestone',
  'Rounded cobbles, set in earth and moss.',
  () => {
    const cobbles = { frequency: 8, jitter: 0.75, seed: 721 };
    const bend = { by: noise(8, 4, 722, 0.4), amount: 0.028 };
    const rim = warp(borders(cobbles, 0.75), bend);
    const dome = subtract(1, pow(multiply(rim, 9.6), 1.6));
    const kind = warp(voronoi({ ...cobbles, output: 'cell' }), bend);
    const texture = noise(20, 5, 723, 0.8);
    const dirt = noise(64, 3, 724, 0.8);

    const stone = smoothstep(dome, 0, 0.25);
    const grime = smoothstep(dome, 0.95, -0.3);
    const rock = multiply(
      ramp(kind, ['#6a6c70', '#85837f', '#988b79', '#757a7e', '#a19b91', '#85766a']),
      around(0.95, 1.2, texture),
    );
    const earth = ramp(add(noise(11, 2, 725), dirt), ['#564938', '#302920', '#4b5427'], {
      from: [-0.4, 0.4],
    });
    return surface({
      color: mix(earth, mix(rock, '#3a342c', grime), stone),
      height: max(add(around(0.15, 0.76, dome), multiply(texture, 0.15)), around(0.18, 0.12, dirt), {
        smooth: 0.08,
      }),
      relief: 0.028,
      roughness: mix(0.95, around(0.56, 0.5, texture), stone),
    });
  },
);
