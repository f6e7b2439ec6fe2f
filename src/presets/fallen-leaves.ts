import { scaleParam } from '../graph/field.js';
import {
  abs,
  add,
  coordinate,
  levels,
  max,
  mix,
  multiply,
  ramp,
  scatter,
  sine,
  smoothstep,
  subtract,
} from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { count, recolor, slider, swatch } from './controls.js';
import { preset } from './preset.js';

export const fallenLeaves = /* @__PURE__ */ preset(
  'fallen-leaves',
  'Autumn beech leaves on dark soil.',
  () => {
    const leaves = count('leaves', 'Leaves across', 12, 5, 24);
    const cover = slider('cover', 'Cover', 0.9, 0.1, 1);
    const age = slider('age', 'Age', 0.5);
    const wetness = slider('wetness', 'Wetness', 0.2);
    const depth = slider('depth', 'Depth', 0.024, 0.006, 0.04);
    const leafColor = swatch('leafColor', 'Leaf colour', '#b4773a');
    const soilColor = swatch('soilColor', 'Soil colour', '#4a3929');

    // One leaf, with its stalk on the left and its tip on the right. Its random number, z, bends it.
    const along = coordinate('x');
    const bend = multiply(sine(along, { frequency: 0.5 }), sine(coordinate('z'), { frequency: 23 }), 0.1);
    const aside = abs(add(coordinate('y'), bend, -0.5));
    const width = sine(levels(along, { from: [0.14, 1], gamma: 1.3 }), { frequency: 0.5 });
    const stalk = around(0.028, -0.03, along);
    const leaf = smoothstep(subtract(max(multiply(width, 0.39), stalk), aside), 0.002, 0.03);
    const ribs = sine(subtract(along, multiply(aside, 0.55)), { frequency: 8 });
    const veins = max(smoothstep(ribs, 0.75, 1.15), smoothstep(aside, 0.02, 0.004));

    const litter = {
      frequency: leaves,
      count: 2,
      density: cover,
      size: [2.5, 1.65],
      sizeJitter: 0.35,
      angleJitter: 180,
      heightJitter: 0.85,
      seed: 1201,
    };
    const pile = scatter(leaf, litter);
    const kind = scatter(leaf, { ...litter, output: 'random' });
    const vein = scatter(veins, { ...litter, height: leaf });
    // The leaves are stacked flat and curled afterwards, so that none pokes through another.
    const curl = scatter(aside, { ...litter, height: leaf });
    const blotches = noise(scaleParam(leaves, 2), 5, 1203, 0.75);

    const decay = add(multiply(kind, 0.75), multiply(blotches, 0.45), scaleParam(age, 0.9, -0.33));
    const hue = ramp(decay, ['#7d8238', '#c29c44', '#b4773a', '#96502a', '#7a5232', '#4d3623'], {
      from: [0, 1],
    });
    const isLeaf = smoothstep(pile, 0.02, 0.15);
    return {
      params: [leaves, cover, age, wetness, depth, leafColor, soilColor],
      nodes: { leaf, veins, pile, kind, vein, curl, blotches, isLeaf },
      maps: {
        color: multiply(
          mix(
            multiply(soilColor, around(1, 1.5, blotches)),
            mix(recolor(hue, leafColor), '#c9a562', multiply(vein, 0.35)),
            isLeaf,
          ),
          scaleParam(wetness, -0.4, 1),
        ),
        height: add(
          around(0.06, 0.6, pile),
          multiply(curl, 0.75),
          multiply(vein, -0.025),
          multiply(blotches, 0.14),
        ),
        roughness: add(around(0.95, -0.2, isLeaf), scaleParam(wetness, -0.5)),
        occlusion: around(0.25, 0.75, smoothstep(pile, scaleParam(cover, 0.8, -0.8), cover)),
      },
      relief: depth,
    };
  },
);
