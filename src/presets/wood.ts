import {
  add,
  bricks,
  mix,
  multiply,
  pow,
  ramp,
  smoothstep,
  subtract,
  warp,
  waves,
} from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { count, recolor, slider, swatch } from './controls.js';
import { preset } from './preset.js';

export const wood = /* @__PURE__ */ preset('wood', 'Oiled oak floorboards, each with its own grain.', () => {
  const rows = count('boards', 'Boards', 6, 3, 15, 3);
  const gap = slider('gap', 'Gap width', 0.012, 0.004, 0.06);
  const ringCount = count('rings', 'Growth rings', 42, 16, 80);
  const figuring = slider('figure', 'Figure', 0.2, 0.02, 0.35);
  const roughness = slider('roughness', 'Roughness', 0.38, 0.15, 0.8);
  const woodColor = swatch('woodColor', 'Wood colour', '#ae8152');

  const boards = { frequency: [1, rows], bond: 3, gap, seed: 166 };
  const board = bricks({ ...boards, output: 'cell' });
  const face = smoothstep(bricks({ ...boards, output: 'edge' }), -0.006, 0.02);

  // A board cuts the growth rings at a shallow angle, so they wander and close into arches.
  const wander = add(noise([1, 5], 3, 102, 0.3), multiply(noise([12, 160], 2, 103), 0.025));
  const rings = warp(waves({ frequency: ringCount, direction: [0, 1], shape: 'saw', softness: 0.22 }), {
    by: wander,
    amount: [0, figuring],
  });
  const figure = add(multiply(pow(rings, 2.5), 0.55), multiply(noise([2, 20], 5, 104, 0.85), 0.8));
  // Each board shows another part of the log.
  const grain = warp(figure, { by: board, amount: 1 });
  const pores = smoothstep(noise([28, 320], 1, 105), 0.2, 0.7);

  const tone = add(grain, multiply(pores, 0.25), multiply(board, 0.28));
  return {
    params: [rows, gap, ringCount, figuring, roughness, woodColor],
    nodes: { board, face, rings, grain, pores, tone },
    maps: {
      color: multiply(
        recolor(ramp(tone, ['#cfa877', '#ae8152', '#835835', '#54341e'], { from: [-0.15, 1] }), woodColor),
        around(0.12, 0.88, face),
      ),
      height: multiply(face, subtract(around(0.85, -0.1, grain), multiply(pores, 0.06))),
      roughness: mix(0.9, add(around(roughness, 0.2, grain), multiply(pores, 0.15)), face),
    },
    relief: 0.003,
  };
});
