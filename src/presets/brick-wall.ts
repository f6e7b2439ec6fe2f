import { add, bricks, mix, multiply, ramp, smoothstep, subtract } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { preset } from './preset.js';
import { surface } from './surface.js';

export const brickWall = /* @__PURE__ */ preset(
  'brick-wall',
  'Weathered red brick in a running bond.',
  () => {
    const courses = { frequency: [4, 12], gap: 0.13, seed: 3 };
    const firing = bricks({ ...courses, output: 'cell' });
    const clay = noise(16, 6, 1, 0.75);
    const chips = smoothstep(noise(20, 4, 2, 0.6), 0.05, 0.6);
    const inside = subtract(
      bricks({ ...courses, output: 'edge' }),
      multiply(chips, 0.12),
      multiply(clay, -0.05),
    );
    const brick = smoothstep(inside, -0.015, 0.015);
    const sand = noise(192, 2, 3, 0.8);

    const face = ramp(
      add(multiply(firing, 0.7), multiply(clay, 0.8)),
      ['#4f2b25', '#853a28', '#a34e32', '#bb7550'],
      { from: [-0.15, 0.85] },
    );
    const mortar = ramp(clay, ['#8e877b', '#bdb5a5'], { from: [-0.3, 0.3] });
    const top = add(around(0.45, 0.15, firing), multiply(chips, -0.12));
    return surface({
      color: multiply(mix(mortar, face, brick), around(0.95, 0.5, sand)),
      height: add(
        around(0.2, 0.05, sand),
        multiply(clay, 0.2),
        multiply(smoothstep(inside, -0.02, 0.07), top),
      ),
      relief: 0.011,
      roughness: add(around(0.95, -0.15, brick), multiply(clay, 0.2)),
    });
  },
);
