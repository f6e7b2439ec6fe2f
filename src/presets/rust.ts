import { add, clamp, mix, multiply, ramp, smoothstep, subtract } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { preset } from './preset.js';
import { surface } from './surface.js';

export const rust = /* @__PURE__ */ preset(
  'rust',
  'Painted steel, chipped to the metal and eaten by rust.',
  () => {
    const decay = noise([8, 7], 6, 181, 0.74);
    const paint = smoothstep(decay, -0.02, -0.045);
    const corrosion = smoothstep(decay, -0.04, 0.005);
    const scale = noise(24, 5, 182, 0.85);
    const pits = smoothstep(noise(96, 2, 183), 0.2, 0.55);

    // Rust creeps under the paint, and rain draws it down in streaks.
    const stain = smoothstep(add(decay, multiply(noise([56, 5], 2, 184), 0.25)), -0.2, 0.1);
    const coat = mix(ramp(scale, ['#38626a', '#548388'], { from: [-0.4, 0.4] }), '#7d5230', stain);
    const oxide = ramp(
      add(multiply(decay, 0.7), multiply(scale, 0.65), multiply(pits, 0.12)),
      ['#b06c38', '#8c4a26', '#63341f', '#3c251c'],
      { from: [-0.14, 0.33] },
    );
    return {
      ...surface({
        color: mix(mix('#77716c', oxide, corrosion), coat, paint),
        height: add(
          around(0.35, 0.25, paint),
          multiply(scale, around(0.1, 0.7, corrosion)),
          multiply(pits, corrosion, -0.15),
        ),
        relief: 0.004,
        roughness: add(around(0.42, 0.46, corrosion), multiply(scale, 0.25)),
      }),
      metalness: clamp(subtract(1, paint, corrosion)),
    };
  },
);
