import { bakeCpu, compose, createSampler, describe, type Field } from 'noisetile';
import { presets } from 'noisetile/presets';
import type { TestPage } from 'noisetile/testing';
import { time } from '../cells.js';
import { prepareDraws } from '../draws.js';
import { geometricMean, race } from '../measure.js';
import type { Section } from '../section.js';
import { withPage } from '../with-page.js';

/** Pixels across a tile. */
const RESOLUTIONS = [8, 24, 72];
const SUPERSAMPLES = 16;
const DRAW_SIZE = 256;

export default {
  title: 'Filtering',
  columns: [
    'Colour maps',
    ...RESOLUTIONS.map((pixels) => `Error left at ${pixels} pixels`),
    'Far away',
    'Draw time over plain',
    'Composing',
  ],
  jobs: ({ stacks }) => [
    withPage(stacks.includes('llvmpipe') ? 'llvmpipe' : stacks[0], async (page) => {
      const rows: [string, number[]][] = [];
      for (const { name, maps } of Object.values(presets)) {
        if (!maps.color || describe(maps.color).dimensions !== 2) continue;
        const start = performance.now();
        const { glsl } = compose(maps.color, { filter: true });
        const composing = performance.now() - start;
        rows.push([name, [...(await errorShares(maps.color)), await drawRatio(page, glsl), composing]]);
      }
      const means = rows[0][1].map((_, i) => geometricMean(rows.map(([, figures]) => figures[i])));
      const worst = means.map((_, i) => Math.max(...rows.map(([, figures]) => figures[i])));
      return Object.entries({ 'Geometric mean': means, Worst: worst }).map(([name, figures]) => [
        name,
        ...figures.slice(0, -2).map(roundedUp),
        `${roundedUp(figures[figures.length - 2])}×`,
        time(figures[figures.length - 1]),
      ]);
    }),
  ],
} satisfies Section;

/** For each resolution, and for a pixel that holds a whole tile: the filtered RMS error over the unfiltered one. */
async function errorShares(field: Field): Promise<number[]> {
  const shares = [];
  let truth: ArrayLike<number> = [];
  let plain: ArrayLike<number> = [];
  for (const size of RESOLUTIONS) {
    truth = await supersampled(field, size);
    plain = (await bakeCpu(field, { size })).data;
    const centres = Array.from({ length: size * size }, (_, i) => [i % size, Math.floor(i / size)]);
    const filtered = createSampler(field, { footprint: 1 / size }).many(
      centres.flat().map((n) => (n + 0.5) / size),
    );
    shares.push(rms(filtered, (i) => truth[i]) / rms(plain, (i) => truth[i]));
  }
  const far = createSampler<number[]>(field, { footprint: 16 })(0, 0);
  const mean = far.map(() => 0);
  for (let i = 0; i < truth.length; i++) mean[i % far.length] += (truth[i] * far.length) / truth.length;
  const meanAt = (i: number) => mean[i % far.length];
  return [...shares, rms(far, meanAt) / rms(plain, meanAt)];
}

/** The mean of each pixel. `bakeCpu` has no `supersample` as high as this. */
async function supersampled(field: Field, size: number): Promise<Float64Array> {
  const { data, width, channels } = await bakeCpu(field, { size: size * SUPERSAMPLES });
  const means = new Float64Array(size * size * channels);
  for (let i = 0; i < width * width; i++) {
    const pixel = Math.floor(i / width / SUPERSAMPLES) * size + Math.floor((i % width) / SUPERSAMPLES);
    for (let c = 0; c < channels; c++)
      means[pixel * channels + c] += data[i * channels + c] / SUPERSAMPLES ** 2;
  }
  return means;
}

function rms(values: ArrayLike<number>, truthAt: (index: number) => number): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += (values[i] - truthAt(i)) ** 2;
  return Math.sqrt(total / values.length);
}

/** The time of the filtered function over that of the plain one, with a footprint that the compiler cannot know. */
async function drawRatio(page: TestPage, glsl: string): Promise<number> {
  const host = (call: string) => `#version 300 es
precision highp float;
${glsl}
out vec4 color;
void main() {
  vec2 uv = gl_FragCoord.xy / ${DRAW_SIZE}.0;
  color = vec4(dot(${call}.rgb, vec3(1)));
}`;
  const shaders = { plain: host('field(uv)'), filtered: host('fieldFiltered(uv, nt_footprint(uv))') };
  await page.run(prepareDraws, shaders, [DRAW_SIZE, DRAW_SIZE], false);
  const draw = (name: string) => () => page.page.evaluate(`drawShader('${name}', 4)`);
  const medians = await race({ plain: draw('plain'), filtered: draw('filtered') }, { rounds: 5, warmUps: 1 });
  return medians.filtered / medians.plain;
}

/** Lower is better here, so rounding up never overstates. */
function roundedUp(figure: number): string {
  return (Math.ceil(figure * 100) / 100).toFixed(2);
}
