import { add, bricks, mix, multiply, ramp, smoothstep } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { preset } from './preset.js';
import { surface } from './surface.js';

export const brickWall = /* @__PURE__ */ preset(
  'brick-wall',
  'Weathered red brick in a running bond.',
  () => {
    const courses = { frequency: [5, 14], gap: 0.13, seed: 501 };
    const firing = bricks({ ...courses, output: 'cell' });
    const clay = noise([14, 22], 5, 502, 0.8);
    const chips = smoothstep(noise(24, 4, 503, 0.6), 0.05, 0.6);
    const inside = add(bricks({ ...courses, output: 'edge' }), multiply(chips, -0.12), multiply(clay, 0.06));
    const brick = smoothstep(inside, -0.018, 0.018);
    const sand = noise(160, 2, 504, 0.8);

    const face = ramp(
      add(multiply(firing, 0.62), multiply(clay, 0.75)),
      ['#54332d', '#7f4131', '#9a543c', '#b27a5c'],
      { from: [-0.15, 0.8] },
    );
    // Lime from the mortar blooms on the bricks.
    const lime = mix(1, multiply(smoothstep(noise(18, 4, 505, 0.85), 0.05, 0.5), 0.35), brick);
    const top = add(around(0.45, 0.15, firing), multiply(chips, -0.2));
    return surface({
      color: multiply(mix(face, '#aaa293', lime), around(0.95, 0.65, sand)),
      height: add(
        around(0.2, 0.07, sand),
        multiply(clay, 0.22),
        multiply(smoothstep(inside, -0.03, 0.08), top),
      ),
      relief: 0.011,
      roughness: add(around(0.95, -0.15, brick), multiply(clay, 0.2)),
    });
  },
);
