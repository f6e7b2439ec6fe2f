import { type Param, scaleParam } from '../graph/field.js';
import { add, mix, multiply, ramp, smoothstep, voronoi, warp } from '../nodes/builders.js';
import { around, noise } from './brushes.js';
import { count, recolor, slider, swatch } from './controls.js';
import { preset } from './preset.js';

export const granite = /* @__PURE__ */ preset(
  'granite',
  'Honed granite: pink feldspar, grey quartz and black mica.',
  () => {
    const crystalCount = count('crystals', 'Crystals across', 56, 28, 98, 7);
    const quartzCover = slider('quartz', 'Quartz', 0.5);
    const micaCover = slider('mica', 'Mica', 0.5);
    const roughness = slider('roughness', 'Roughness', 0.3, 0.1, 0.8);
    const feldsparColor = swatch('feldsparColor', 'Feldspar colour', '#cfc5bb');

    const grit = noise(128, 2, 101, 0.8);
    // A mineral covers what lies above a threshold of its own noise, and the grit roughens the outlines.
    const mineral = (frequency: number, seed: number, threshold: Param) =>
      smoothstep(
        add(noise(frequency, 2, seed, 0.6), multiply(grit, 0.25)),
        scaleParam(threshold, 1, -0.06),
        scaleParam(threshold, 1, 0.06),
      );
    const crystals = warp(voronoi({ frequency: crystalCount, seed: 102, output: 'cell' }), {
      by: noise(64, 2, 103),
      amount: 0.008,
    });
    const feldspar = ramp(crystals, ['#e2dbd2', '#cfc5bb', '#d3b4a2', '#c0927e']);
    const quartz = mineral(34, 104, scaleParam(quartzCover, -0.5, 0.38));
    const mica = mineral(48, 105, scaleParam(micaCover, -0.5, 0.5));
    return {
      params: [crystalCount, quartzCover, micaCover, roughness, feldsparColor],
      nodes: { grit, crystals, feldspar, quartz, mica },
      maps: {
        color: multiply(
          mix(mix(recolor(feldspar, feldsparColor), '#828083', quartz), '#19191c', mica),
          around(0.92, 0.55, grit),
        ),
        height: add(around(0.6, 0.3, grit), multiply(mica, -0.2)),
        roughness: add(around(roughness, 0.2, grit), multiply(quartz, -0.1)),
      },
      relief: 0.0004,
    };
  },
);
