import { scaleParam } from '../graph/field.js';
import {
  abs,
  add,
  checker,
  coordinate,
  levels,
  max,
  mix,
  multiply,
  scatter,
  sine,
  smoothstep,
  subtract,
  transform,
} from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { count, slider, swatch } from './controls.js';
import { preset } from './preset.js';

export const treadPlate = /* @__PURE__ */ preset(
  'tread-plate',
  'Steel flooring with raised treads, worn bright on top.',
  () => {
    const treads = count('treads', 'Treads across', 6, 2, 16, 2);
    const length = slider('length', 'Tread length', 1.35, 0.8, 1.5);
    const width = slider('width', 'Tread width', 0.34, 0.2, 0.45);
    const grime = slider('grime', 'Grime', 0.3);
    const depth = slider('depth', 'Depth', 0.006, 0.002, 0.012);
    const steelColor = swatch('steelColor', 'Steel colour', '#c3c6ca');

    // A tread is a pointed lens. Those on the white squares of a chessboard lie across the rest.
    const aside = abs(around(-1, 2, coordinate('y')));
    const lens = levels(subtract(sine(coordinate('x'), { frequency: 0.5 }), aside), { from: [0.02, 0.6] });
    const white = checker({ frequency: treads });
    const grid = { frequency: treads, jitter: 0, size: [length, width] };
    const pattern = max(
      scatter(lens, { ...grid, density: white }),
      scatter(lens, { ...grid, angle: 90, density: subtract(1, white) }),
    );
    const raised = transform(pattern, { rotate: 45, scale: Math.SQRT2 });
    const mottle = noise(8, 5, 1901, 0.85);
    const grain = noise([8, 200], 2, 1902, 0.7);
    const dirt = multiply(
      smoothstep(add(mottle, scaleParam(grime, 0.7, -0.35)), -0.4, 0.6),
      smoothstep(raised, 0.9, 0.3),
    );
    return {
      params: [treads, length, width, grime, depth, steelColor],
      nodes: { lens, raised, mottle, grain, dirt },
      maps: {
        color: mix(
          multiply(steelColor, add(around(0.8, 0.2, raised), multiply(grain, 0.2))),
          '#4a4238',
          dirt,
        ),
        height: add(
          around(0.1, 0.8, smoothstep(raised, -0.3, 1)),
          multiply(mottle, 0.04),
          multiply(grain, 0.01),
        ),
        roughness: add(around(0.42, 0.5, dirt), multiply(raised, -0.12), multiply(grain, 0.15)),
        metalness: smoothstep(dirt, 1, 0.2),
      },
      relief: depth,
    };
  },
);
