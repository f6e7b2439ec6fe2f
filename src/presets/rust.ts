import { scaleParam } from '../graph/field.js';
import { add, mix, multiply, ramp, smoothstep, subtract } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { recolor, slider, swatch } from './controls.js';
import { preset } from './preset.js';

export const rust = /* @__PURE__ */ preset(
  'rust',
  'Painted steel, chipped to the metal and eaten by rust.',
  () => {
    const rustCover = slider('rust', 'Rust', 0.5);
    const streaks = slider('streaks', 'Streaks', 0.25, 0, 0.6);
    const pitting = slider('pitting', 'Pitting', 0.15, 0, 0.4);
    const paintColor = swatch('paintColor', 'Paint colour', '#548388');
    const rustColor = swatch('rustColor', 'Rust colour', '#8c4a26');

    const decay = add(noise([8, 7], 6, 181, 0.74), scaleParam(rustCover, 0.4, -0.2));
    const paint = smoothstep(decay, -0.02, -0.045);
    const corrosion = smoothstep(decay, -0.04, 0.005);
    const scale = noise(24, 5, 182, 0.85);
    const pits = smoothstep(noise(96, 2, 183), 0.2, 0.55);

    // Rust creeps under the paint, and rain draws it down in streaks.
    const stain = smoothstep(add(decay, multiply(noise([56, 5], 2, 184), streaks)), -0.2, 0.1);
    const coat = mix(
      recolor(ramp(scale, ['#38626a', '#548388'], { from: [-0.4, 0.4] }), paintColor),
      '#7d5230',
      stain,
    );
    const oxide = ramp(
      add(multiply(decay, 0.7), multiply(scale, 0.65), multiply(pits, 0.12)),
      ['#b06c38', '#8c4a26', '#63341f', '#3c251c'],
      { from: [-0.14, 0.33] },
    );
    return {
      params: [rustCover, streaks, pitting, paintColor, rustColor],
      nodes: { decay, paint, corrosion, scale, pits, stain, coat, oxide },
      maps: {
        color: mix(mix('#77716c', recolor(oxide, rustColor), corrosion), coat, paint),
        height: add(
          around(0.35, 0.25, paint),
          multiply(scale, around(0.1, 0.7, corrosion)),
          multiply(pits, corrosion, scaleParam(pitting, -1)),
        ),
        roughness: add(around(0.42, 0.46, corrosion), multiply(scale, 0.25)), // Steel shows where the paint has gone and the rust has not yet come.
        metalness: smoothstep(subtract(1, paint, corrosion), 0, 0.55),
      },
      relief: 0.004,
    };
  },
);
