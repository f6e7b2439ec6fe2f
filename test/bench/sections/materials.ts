import { type Baker, bakeCpu, bakeMaterial, type BakeOptions, type Material } from 'noisetile';
import { presets } from 'noisetile/presets';
import type { TestPage } from 'noisetile/testing';
import { stackName, time } from '../cells.js';
import { loadLibrary } from '../library.js';
import { geometricMean, race } from '../measure.js';
import type { Section } from '../section.js';
import { withPage } from '../with-page.js';

const SIZE = 2048;
const SURFACES = Object.values<Material>(presets).filter(({ maps }) => maps.color && maps.height);

type Work = 'color' | 'all';
type Bake = (work: Work, maps: Material['maps'], options: BakeOptions) => Promise<unknown>;

declare global {
  /** In the page. */
  var materialBaker: Baker | undefined;
}

export default {
  title: 'Materials',
  columns: ['Back end', 'Colour map', 'All maps', 'Cost of all maps', 'Least', 'Most'],
  jobs: ({ stacks: [stack] }) => [
    async () => ({ rows: [await measure('CPU', onCpu)] }),
    withPage(stack, async (page) => {
      await loadLibrary(page);
      return [await measure(stackName(stack), onGpu(page))];
    }),
  ],
} satisfies Section;

/** One row: the geometric means over the surfaces, and the surfaces whose other maps add least and most. */
async function measure(backEnd: string, bake: Bake): Promise<string[]> {
  const results: (Record<Work | 'ratio', number> & { name: string })[] = [];
  for (const { name, maps } of SURFACES) {
    const contenders = (options: BakeOptions) => ({
      color: () => bake('color', maps, options),
      all: () => bake('all', maps, options),
    });
    // A band compiles the same code as the whole bake.
    await race(contenders({ size: SIZE, region: { height: 64 } }), { rounds: 1, warmUps: 0 });
    const { color, all } = await race(contenders({ size: SIZE }), { rounds: 2, warmUps: 0 });
    results.push({ name, color, all, ratio: all / color });
  }
  results.sort((a, b) => a.ratio - b.ratio);
  const mean = (key: Work | 'ratio') => geometricMean(results.map((each) => each[key]));
  const extremes = [results[0], results[results.length - 1]].map(
    ({ name, ratio }) => `${cost(ratio)} (${name})`,
  );
  return [backEnd, time(mean('color')), time(mean('all')), cost(mean('ratio')), ...extremes];
}

/** A ratio, rounded up, so that it never understates a cost. */
function cost(ratio: number): string {
  return `${(Math.ceil(ratio * 100) / 100).toFixed(2)}×`;
}

const onCpu: Bake = (work, maps, options) =>
  work === 'color' ? bakeCpu(maps.color, options) : bakeMaterial({ maps }, options);

function onGpu(page: TestPage): Bake {
  return (...args) =>
    page.run(
      async (work, maps, options) => {
        const baker = (globalThis.materialBaker ??= noisetile.createBaker());
        await (work === 'color'
          ? baker.bake(maps.color, options)
          : noisetile.bakeMaterial({ maps }, { ...options, baker }));
      },
      ...args,
    );
}
