import { bakeCpu, createSampler } from 'noisetile';
import { extremes, time, times } from '../cells.js';
import { race } from '../measure.js';
import { presetBakes, type PresetBake } from '../preset-bakes.js';
import type { Section } from '../section.js';

/** The sampler takes one row in this many, as its time is in proportion to its points. */
const STRIDE = 16;

export default {
  title: 'Presets on the CPU',
  columns: ['Preset', '`bakeCpu`', 'Gain'],
  // One process for all, as in a tool that bakes many recipes.
  jobs: () => [
    async () => {
      const rows = [];
      for (const preset of presetBakes(512, [64, 64, 64])) {
        const { field, size } = preset;
        const contenders = { bake: () => bakeCpu(field, { size }), points: () => sampleRows(preset) };
        const { bake, points } = await race(contenders, { rounds: 3, warmUps: 1 });
        rows.push({ ms: bake, cells: [preset.name, time(bake), times((points * STRIDE) / bake)] });
      }
      return { rows: extremes(rows) };
    },
  ],
} satisfies Section;

function sampleRows({ field, size: [width, height, depth = 1] }: PresetBake): void {
  const sample = createSampler(field);
  for (let row = 0; row < height * depth; row += STRIDE) {
    const [y, z] = [((row % height) + 0.5) / height, (Math.floor(row / height) + 0.5) / depth];
    for (let x = 0; x < width; x++) sample((x + 0.5) / width, y, z);
  }
}
