import { scaleParam } from '../graph/field.js';
import {
  add,
  max,
  multiply,
  perlin,
  ramp,
  smoothstep,
  turbulence,
  voronoi,
  warp,
} from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { count, slider } from './controls.js';
import { preset } from './preset.js';

export const lava = /* @__PURE__ */ preset(
  'lava',
  'Black crust adrift on molten rock, with an emissive map.',
  () => {
    const plates = count('plates', 'Plates across', 6, 3, 12);
    const melt = slider('melt', 'Rift width', 0.015, 0, 0.12);
    const temperature = slider('heat', 'Heat', 0.5);
    const flowAmount = slider('flow', 'Flow', 0.075, 0, 0.12);
    const depth = slider('depth', 'Depth', 0.02, 0.005, 0.04);

    const flow = { by: noise(6, 6, 601, 0.55), amount: flowAmount };
    const rifts = add(
      warp(voronoi({ frequency: plates, seed: 602, output: 'edge' }), flow),
      around(scaleParam(melt, -1), 0.11, noise(9, 2, 603)),
    );
    const cracks = smoothstep(
      warp(voronoi({ frequency: 19, seed: 604, output: 'f2-f1' }), flow),
      0.25,
      -0.15,
    );
    const clinker = turbulence(perlin({ frequency: 24, seed: 605 }), {
      octaves: 4,
      persistence: 0.7,
      shift: 0.137,
    });
    const crust = smoothstep(rifts, -0.03, 0.1);

    // The crust is thin near a rift, so the cracks in it glow there.
    const embers = multiply(smoothstep(rifts, 0.45, -0.1), around(0.15, 0.5, cracks));
    const heat = add(
      multiply(smoothstep(rifts, 0.1, -0.12), 0.8),
      embers,
      around(scaleParam(temperature, 0.5, -0.15), -0.5, clinker),
    );
    const glow = ramp(
      heat,
      [[0.1, '#000000'], [0.25, '#5e0b02'], [0.55, '#e04005'], [0.8, '#ffa51e'], '#ffe98f'],
      { from: [0, 1.2] },
    );
    return {
      params: [plates, melt, temperature, flowAmount, depth],
      nodes: { rifts, cracks, clinker, crust, heat, glow },
      maps: {
        color: max(ramp(clinker, ['#171415', '#403937'], { from: [0.05, 0.55] }), multiply(glow, 0.6)),
        height: add(0.1, multiply(crust, add(around(0.45, 0.55, clinker), multiply(cracks, -0.25)))),
        roughness: around(0.45, 0.3, crust),
        emissive: glow,
      },
      relief: depth,
    };
  },
);
