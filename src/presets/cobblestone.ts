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
import { around, noise } from './brushes.js';
import { preset } from './preset.js';
import { surface } from './surface.js';

export const cobblestone = /* @__PURE__ */ preset(
  'cobblestone',
  'Rounded cobbles, set in earth and moss.',
  () => {
    const cobbles = { frequency: 7, jitter: 0.75, seed: 4 };
    const bend = { by: noise(8, 4, 1, 0.4), amount: 0.03 };
    // A smooth minimum falls below the true one near borders and most in corners, so this rounds the stones.
    const rim = warp(subtract(voronoi(cobbles), voronoi({ ...cobbles, smooth: 0.7 })), bend);
    const dome = subtract(1, pow(multiply(rim, 13), 2));
    const kind = warp(voronoi({ ...cobbles, output: 'cell' }), bend);
    const texture = noise(20, 5, 2, 0.72);
    const dirt = noise(64, 3, 3, 0.8);

    const stone = smoothstep(dome, 0, 0.2);
    const rock = multiply(
      ramp(kind, ['#585a5e', '#7d7b78', '#948672', '#6e7378', '#a39d92', '#7c6a5e']),
      around(0.95, 1.1, texture),
    );
    const earth = ramp(add(noise(5, 2, 4), dirt), ['#4a3e2f', '#2c251c', '#4b5427'], { from: [-0.4, 0.4] });
    return surface({
      color: mix(earth, rock, stone),
      height: max(add(around(0.15, 0.72, dome), multiply(texture, 0.15)), around(0.18, 0.12, dirt), {
        smooth: 0.08,
      }),
      relief: 0.022,
      roughness: mix(0.95, around(0.6, 0.5, texture), stone),
    });
  },
);
