import type { Baker, Field } from 'noisetile';
import { presets } from 'noisetile/presets';
import { extremes, time } from '../cells.js';
import { loadLibrary } from '../library.js';
import type { Section } from '../section.js';
import { withPage } from '../with-page.js';

// A shader is compiled only once, so these are single timings.
export default {
  title: 'Compiling the presets',
  columns: ['Preset', 'Slowest map'],
  // SwiftShader alone, or the real GPU: all presets take minutes on a software renderer.
  jobs: ({ stacks }) =>
    stacks.slice(-1).map((stack) =>
      withPage(stack, async (page) => {
        await loadLibrary(page);
        const rows = [];
        for (const { name, maps } of Object.values(presets)) {
          const milliseconds = await page.run(firstPictures, Object.values(maps));
          const most = Math.max(...milliseconds);
          const slowest = `${time(most)} (${Object.keys(maps)[milliseconds.indexOf(most)]})`;
          rows.push({ ms: most, cells: [name, slowest] });
        }
        return extremes(rows);
      }),
    ),
} satisfies Section;

/** Runs in the page: for each field, the time from the call to the floats of a large bake's first corner. */
async function firstPictures(fields: Field[]): Promise<number[]> {
  const baker: Baker = noisetile.createBaker();
  await baker.bake(noisetile.value(), { size: 16 });
  const milliseconds = [];
  for (const field of fields) {
    const size = noisetile.describe(field).dimensions > 2 ? [128, 128, 128] : 2048;
    const start = performance.now();
    await baker.bake(field, { size, region: { width: 16, height: 16, depth: 1 } });
    milliseconds.push(performance.now() - start);
  }
  baker.dispose();
  return milliseconds;
}
