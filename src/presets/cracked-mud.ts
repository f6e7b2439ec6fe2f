import { scaleParam } from '../graph/field.js';
import { add, mix, multiply, ramp, smoothstep, voronoi, warp } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { count, recolor, slider, swatch } from './controls.js';
import { preset } from './preset.js';

export const crackedMud = /* @__PURE__ */ preset(
  'cracked-mud',
  'A dry lake bed, split into plates that curl at their rims.',
  () => {
    const plateCount = count('plates', 'Plates across', 7, 3, 14);
    const crackWidth = slider('crackWidth', 'Crack width', 0.025, 0.005, 0.08);
    const hairlineDepth = slider('hairlines', 'Hairline cracks', 0.6);
    const curlHeight = slider('curl', 'Curl', 0.25, 0, 0.4);
    const depth = slider('depth', 'Depth', 0.02, 0.005, 0.04);
    const mudColor = swatch('mudColor', 'Mud colour', '#ab8c68');

    const bend = { by: noise(7, 6, 581, 0.52), amount: 0.042 };
    const plates = { frequency: plateCount, seed: 582, jitter: 0.9 };
    const inside = add(
      warp(voronoi({ ...plates, output: 'edge' }), bend),
      around(scaleParam(crackWidth, -1), 0.05, noise(11, 2, 583)),
    );
    const plate = smoothstep(inside, -0.022, 0.028);
    const hairline = smoothstep(
      add(
        warp(voronoi({ frequency: 17, seed: 584, output: 'f2-f1' }), bend),
        around(0.035, 0.16, noise(11, 1, 585)),
      ),
      0.035,
      -0.02,
    );
    const curl = smoothstep(inside, 0.3, -0.05);
    const silt = noise(16, 5, 586, 0.8);

    const clay = ramp(add(silt, multiply(curl, 0.22)), ['#8b6d4e', '#ab8c68', '#c6ad89'], {
      from: [-0.35, 0.5],
    });
    return {
      params: [plateCount, crackWidth, hairlineDepth, curlHeight, depth, mudColor],
      nodes: { inside, plate, hairline, curl, silt, clay },
      maps: {
        color: mix(
          '#2a1d13',
          recolor(clay, mudColor),
          multiply(plate, around(1, scaleParam(hairlineDepth, -1), hairline)),
        ),
        height: multiply(
          plate,
          add(
            around(0.6, 0.16, silt),
            multiply(curl, curlHeight),
            multiply(hairline, scaleParam(hairlineDepth, -1 / 6)),
          ),
        ),
        roughness: add(around(0.88, 0.2, silt), multiply(curl, 0.05)),
      },
      relief: depth,
    };
  },
);
