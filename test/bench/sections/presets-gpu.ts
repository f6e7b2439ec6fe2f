import { compose, type Baker } from 'noisetile';
import type { TestPage } from 'noisetile/testing';
import { times } from '../cells.js';
import { prepareDraws } from '../draws.js';
import { loadLibrary } from '../library.js';
import { race } from '../measure.js';
import { presetBakes, type PresetBake } from '../preset-bakes.js';
import type { Section } from '../section.js';
import { withPage } from '../with-page.js';

declare global {
  /** In the page. */
  var baker: Baker | undefined;
  var bakePreset: () => Promise<void>;
}

export default {
  title: 'Presets on the GPU',
  columns: ['Preset', 'Gain'],
  // One job, so that a preset has one row, with a figure for each stack in every cell.
  jobs: ({ stacks }) => [
    async () => {
      const results = [];
      for (const stack of stacks)
        results.push(await withPage(stack, (page) => measure(page, stack === 'swiftshader' ? 1 : 3))());
      const rows = results[0].rows.map(([name, ...cells], row) => [
        name,
        ...cells.map((_, column) => results.map(({ rows }) => rows[row][column + 1]).join(' / ')),
      ]);
      return { rows, renderer: results.map(({ renderer }) => renderer).join(' / ') };
    },
  ],
} satisfies Section;

/** One round on SwiftShader takes minutes. */
async function measure(page: TestPage, rounds: number): Promise<string[][]> {
  await loadLibrary(page);
  const rows = [];
  for (const preset of presetBakes(2048, [128, 128, 64])) {
    const [width, height, depth = 1] = preset.size;
    await page.run(prepareDraws, { points: pointShader(preset) }, [width, height * depth], true);
    await page.run(prepareBake, preset);
    const contenders = {
      bake: () => page.page.evaluate('bakePreset()'),
      points: () => page.page.evaluate('drawShader("points", 1)'),
    };
    const { bake, points } = await race(contenders, { rounds, warmUps: 1 });
    rows.push([preset.name, times(points / bake)]);
  }
  return rows;
}

/** Runs in the page. */
function prepareBake({ field, size }: PresetBake): void {
  globalThis.baker?.dispose();
  const fresh = (globalThis.baker = noisetile.createBaker());
  globalThis.bakePreset = async () => void (await fresh.bake(field, { size }));
}

/** The composed function at one point a fragment. The layers of a volume lie above one another. */
function pointShader({ field, size }: PresetBake): string {
  const { glsl, channels, dimensions } = compose(field, { name: 'preset' });
  const layer = `floor(gl_FragCoord.y / ${size[1]}.0)`;
  const texel =
    dimensions > 2
      ? `vec3(gl_FragCoord.x, gl_FragCoord.y - ${layer} * ${size[1]}.0, ${layer} + 0.5)`
      : 'gl_FragCoord.xy';
  return `#version 300 es
precision highp float;
${glsl}
out vec4 color;
void main() { color = vec4(preset(${texel} / vec${dimensions}(${size}))${', 0'.repeat(4 - channels)}); }`;
}
