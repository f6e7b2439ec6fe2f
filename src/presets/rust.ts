import { add, clamp, mix, multiply, ramp, smoothstep, subtract } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { preset } from './preset.js';
import { surface } from './surface.js';

export const rust = /* @__PURE__ */ preset(
  'rust',
  'Painted steel, chipped to the metal and eaten by rust.',
  () => {
    const decay = add(noise([6, 5], 7, 21, 0.72), multiply(noise([40, 5], 2, 2), 0.08));
    const paint = smoothstep(decay, -0.03, -0.045);
    const corrosion = smoothstep(decay, -0.03, 0.01);
    const scale = noise(24, 5, 3, 0.8);
    const pits = smoothstep(noise(96, 2, 4), 0.2, 0.55);

    const coat = mix(
      ramp(scale, ['#356068', '#4a7b80'], { from: [-0.4, 0.4] }),
      '#80502a',
      multiply(smoothstep(decay, -0.17, 0.02), 0.85),
    );
    const oxide = ramp(
      add(decay, multiply(scale, 0.55), multiply(pits, 0.1)),
      ['#b8692c', '#94481e', '#66301a', '#3a2118'],
      { from: [-0.1, 0.35] },
    );
    return {
      ...surface({
        color: mix(mix('#6d6864', oxide, corrosion), coat, paint),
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
