import { compose, describe, type Field } from 'noisetile';
import { presets } from 'noisetile/presets';
import type { TestPage } from 'noisetile/testing';
// No entry point exports it. It is the function that `injectFields` writes for `bump`.
import { composeBump } from '../../../dist/compose/bump/compose-bump.js';
import { stackName, times } from '../cells.js';
import { prepareDraws } from '../draws.js';
import { geometricMean, race } from '../measure.js';
import type { Section } from '../section.js';
import { withPage } from '../with-page.js';

const SIZE = 256;
/** A cheap field is drawn until it has cost this many noise evaluations a pixel, so that the round trip counts little. */
const WORK = 20;

export default {
  title: 'Live bump',
  columns: ['Height maps', 'Renderer', 'Geometric mean', 'Least', 'Median', 'Most'],
  jobs({ stacks }) {
    // One renderer keeps the section short, and SwiftShader is the slower to compile these shaders.
    const stack = stacks.includes('llvmpipe') ? 'llvmpipe' : stacks[0];
    return [false, true].map((filter) =>
      withPage(stack, async (page) => {
        const gains: { name: string; gain: number }[] = [];
        for (const { name, maps } of Object.values(presets)) {
          if (maps.height) gains.push({ name, gain: await gainOf(page, maps.height, filter) });
        }
        gains.sort((a, b) => a.gain - b.gain);
        const mean = geometricMean(gains.map(({ gain }) => gain));
        const picked = [0, gains.length >> 1, gains.length - 1].map((index) => gains[index]);
        return [
          [
            `${gains.length} presets${filter ? ', filtered' : ''}`,
            stackName(stack),
            times(mean),
            ...picked.map(({ name, gain }) => `${times(gain)} ${name}`),
          ],
        ];
      }),
    );
  },
} satisfies Section;

/** How many times as fast the gradient is drawn with tangents as with differences of the whole field. */
async function gainOf(page: TestPage, height: Field, filter: boolean): Promise<number> {
  const host = (glsl: string) => `#version 300 es
precision highp float;
${glsl}
out vec4 color;
void main() {
  vec2 uv = gl_FragCoord.xy / ${SIZE}.0, gradient;
  ${filter ? 'fieldFiltered(uv, nt_footprint(uv), gradient)' : 'field(uv, gradient)'};
  color = vec4(1.0 + length(gradient));
}`;
  const shaders = {
    differences: host(compose(height, { gradient: true, filter }).glsl),
    tangents: host(composeBump(height, { filter }).glsl),
  };
  const draws = Math.ceil(WORK / describe(height).cost);
  await page.run(prepareDraws, shaders, [SIZE, SIZE], false);
  const draw = (name: string) => () => page.page.evaluate(`drawShader('${name}', ${draws})`);
  const medians = await race(
    { differences: draw('differences'), tangents: draw('tangents') },
    { rounds: 5, warmUps: 1 },
  );
  return medians.differences / medians.tangents;
}
