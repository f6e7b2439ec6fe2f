import { scaleParam } from '../graph/field.js';
import {
  abs,
  add,
  coordinate,
  mix,
  multiply,
  pow,
  ramp,
  scatter,
  sine,
  smoothstep,
  subtract,
} from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { count, recolor, slider, swatch } from './controls.js';
import { preset } from './preset.js';

export const grass = /* @__PURE__ */ preset(
  'grass',
  'Tousled grass with dry blades, seen from above.',
  () => {
    const blades = count('blades', 'Blades across', 32, 12, 64);
    const cover = slider('cover', 'Cover', 1, 0.2, 1);
    const tousle = slider('tousle', 'Tousle', 0.4, 0.1, 1);
    const dryness = slider('dryness', 'Dryness', 0.3);
    const depth = slider('depth', 'Depth', 0.005, 0.002, 0.015);
    const grassColor = swatch('grassColor', 'Grass colour', '#5f8733');
    const soilColor = swatch('soilColor', 'Soil colour', '#453d26');

    // One blade, with its root on the left and its tip on the right. Its random number, z, bends it to either side.
    const along = coordinate('x');
    const bend = multiply(pow(along, 2), sine(coordinate('z'), { frequency: 17 }), 0.48);
    const aside = abs(add(coordinate('y'), bend, -0.5));
    const width = around(0.19, -0.19, pow(along, 2.5));
    const blade = multiply(smoothstep(subtract(width, aside), 0, 0.12), around(0.25, 0.75, along));

    const sward = {
      frequency: blades,
      count: 5,
      density: cover,
      size: [2.9, 0.72],
      sizeJitter: 0.25,
      angle: 80,
      angleJitter: scaleParam(tousle, 180),
      heightJitter: 0.4,
      seed: 1301,
    };
    const pile = scatter(blade, sward);
    // Blades ripen from the tip, and a few are far ahead of the rest.
    const age = scatter(add(multiply(pow(coordinate('z'), 4), 0.55), multiply(along, 0.3)), {
      ...sward,
      height: blade,
    });
    const patches = noise(9, 2, 1303, 0.8);

    const ripeness = add(age, multiply(patches, 0.25), scaleParam(dryness, 0.9, -0.2));
    const green = ramp(ripeness, ['#35601f', '#5f8733', '#86a03e', '#bfb06a'], { from: [0, 1] });
    const isBlade = smoothstep(pile, 0, 0.06);
    return {
      params: [blades, cover, tousle, dryness, depth, grassColor, soilColor],
      nodes: { blade, pile, age, patches, isBlade },
      maps: {
        color: mix(
          multiply(soilColor, around(1, 1.2, noise(96, 2, 1304))),
          recolor(green, grassColor),
          isBlade,
        ),
        height: pile,
        roughness: around(0.95, -0.35, isBlade),
        occlusion: around(0.35, 0.65, smoothstep(pile, scaleParam(cover, 0.6, -0.7), scaleParam(cover, 0.6))),
      },
      relief: depth,
    };
  },
);
