import { scaleParam } from '../graph/field.js';
import { add, bricks, mix, multiply, ramp, smoothstep } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { count, recolor, slider, swatch } from './controls.js';
import { preset } from './preset.js';

export const brickWall = /* @__PURE__ */ preset(
  'brick-wall',
  'Weathered red brick in a running bond.',
  () => {
    const rows = count('rows', 'Rows', 14, 6, 32, 2);
    const columns = count('columns', 'Bricks in a row', 5, 2, 12);
    const mortar = slider('mortar', 'Mortar width', 0.13, 0.04, 0.3);
    const wear = slider('wear', 'Wear', 0.4);
    const bloom = slider('bloom', 'Lime bloom', 0.35, 0, 0.8);
    const depth = slider('depth', 'Depth', 0.011, 0.002, 0.02);
    const brickColor = swatch('brickColor', 'Brick colour', '#9a543c');
    const mortarColor = swatch('mortarColor', 'Mortar colour', '#aaa293');

    const courses = { frequency: [columns, rows], gap: mortar, seed: 501 };
    const firing = bricks({ ...courses, output: 'cell' });
    const clay = noise([14, 22], 5, 502, 0.8);
    const chips = smoothstep(noise(24, 4, 503, 0.6), 0.05, 0.6);
    const inside = add(
      bricks({ ...courses, output: 'edge' }),
      multiply(chips, scaleParam(wear, -0.3)),
      multiply(clay, 0.06),
    );
    const brick = smoothstep(inside, -0.018, 0.018);
    const sand = noise(160, 2, 504, 0.8);

    const face = ramp(
      add(multiply(firing, 0.62), multiply(clay, 0.75)),
      ['#54332d', '#7f4131', '#9a543c', '#b27a5c'],
      { from: [-0.15, 0.8] },
    );
    // Lime from the mortar blooms on the bricks.
    const lime = mix(1, multiply(smoothstep(noise(18, 4, 505, 0.85), 0.05, 0.5), bloom), brick);
    const top = add(around(0.45, 0.15, firing), multiply(chips, scaleParam(wear, -0.5)));
    return {
      params: [rows, columns, mortar, wear, bloom, depth, brickColor, mortarColor],
      nodes: { firing, clay, chips, inside, brick, sand, face, lime },
      maps: {
        color: multiply(mix(recolor(face, brickColor), mortarColor, lime), around(0.95, 0.65, sand)),
        height: add(
          around(0.2, 0.07, sand),
          multiply(clay, 0.22),
          multiply(smoothstep(inside, -0.03, 0.08), top),
        ),
        roughness: add(around(0.95, -0.15, brick), multiply(clay, 0.2)),
      },
      relief: depth,
    };
  },
);
