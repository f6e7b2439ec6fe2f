import { type Baker, bakeCpu, bakeMaterial, type Material } from 'noisetile';
import { presets } from 'noisetile/presets';
import type { TestPage } from 'noisetile/testing';
import { stackName, time } from '../cells.js';
import { loadLibrary } from '../library.js';
import { race } from '../measure.js';
import type { Section } from '../section.js';
import { withPage } from '../with-page.js';

const SIZE = 2048;
const RACE = { rounds: 3, warmUps: 1 };
const SURFACES: Material[] = Object.values<Material>(presets).filter(({ maps }) => maps.color && maps.height);

type Times = Record<'color' | 'all', number>;

declare global {
  /** In the page. */
  var materialBakes: Record<keyof Times, () => Promise<unknown>> & { baker: Baker };
}

export default {
  title: 'Materials',
  columns: ['Back end', 'Colour map', 'All maps', 'Cost of all maps', 'Least', 'Most'],
  jobs: ({ stacks: [stack] }) => [
    async () => ({ rows: [await summarise('CPU', onCpu)] }),
    withPage(stack, async (page) => {
      await loadLibrary(page);
      return [await summarise(stackName(stack), (surface) => onGpu(page, surface))];
    }),
  ],
} satisfies Section;

/** One row: the geometric means over the surfaces, and the surfaces whose other maps add least and most. */
async function summarise(backEnd: string, measure: (surface: Material) => Promise<Times>): Promise<string[]> {
  const results: (Times & { name: string; ratio: number })[] = [];
  for (const surface of SURFACES) {
    const { color, all } = await measure(surface);
    results.push({ name: surface.name, color, all, ratio: all / color });
  }
  results.sort((a, b) => a.ratio - b.ratio);
  const mean = (key: 'color' | 'all' | 'ratio') =>
    results.reduce((product, each) => product * each[key], 1) ** (1 / results.length);
  // Rounded up, so that a cost is never understated.
  const cost = (ratio: number) => `${(Math.ceil(ratio * 100) / 100).toFixed(2)}×`;
  const extremes = [results[0], results[results.length - 1]].map(
    ({ name, ratio }) => `${cost(ratio)} (${name})`,
  );
  return [backEnd, time(mean('color')), time(mean('all')), cost(mean('ratio')), ...extremes];
}

function onCpu(surface: Material): Promise<Times> {
  const color = () => bakeCpu(surface.maps.color, { size: SIZE });
  return race({ color, all: () => bakeMaterial(surface, { size: SIZE }) }, RACE);
}

async function onGpu(page: TestPage, { maps }: Material): Promise<Times> {
  await page.run(prepare, maps, SIZE);
  const run = (name: keyof Times) => () => page.page.evaluate(`materialBakes.${name}().then(() => {})`);
  return race({ color: run('color'), all: run('all') }, RACE);
}

/** Runs in the page. */
function prepare(maps: Material['maps'], size: number): void {
  const baker = globalThis.materialBakes?.baker ?? noisetile.createBaker();
  globalThis.materialBakes = {
    baker,
    color: () => baker.bake(maps.color, { size }),
    all: () => noisetile.bakeMaterial({ maps }, { size, baker }),
  };
}
