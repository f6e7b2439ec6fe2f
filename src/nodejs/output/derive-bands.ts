import type { Region } from '../../bake/options.js';
import type { BandJob } from './band.js';
import type { BakeContext } from './context.js';
import { inEverySlice, type Rows } from './cut-bands.js';
import { inOrder } from './in-order.js';
import type { OutputPlan } from './plan.js';
import { bakeSource, type Images } from './source.js';

/** The most texels in the strips that are being worked on at one time. */
const STRIP_TEXELS = 2 ** 24;

/**
 * Yields the rows of occlusion or curvature for each band. Occlusion looks at the heights up to 1/16 of a tile away,
 * and to bake that margin for every thin band would cost many times the whole. So they are baked in tall strips.
 */
export async function* deriveBands(
  { source, options, region }: OutputPlan,
  maps: readonly string[],
  bands: readonly Rows[],
  { gpu, pool, signal }: BakeContext,
): AsyncGenerator<Images, void> {
  const threads = gpu || !pool ? 1 : pool.size;
  // A strip is no thinner than its two margins together.
  const count = Math.min(8, threads * Math.ceil((region.width * region.height) / STRIP_TEXELS));
  const ahead = Math.min(threads, Math.ceil((count * STRIP_TEXELS) / (region.width * region.height)));
  const job: BandJob = { bake: { source, maps, options }, textures: maps.map((name) => ({ name })) };

  async function bakeStrip(part: Region): Promise<Float32Array[]> {
    if (pool && !gpu) {
      const results = await pool.run(job, { y: 0, region: part, images: {} }, signal);
      return results.map(({ bytes }) => new Float32Array(bytes.buffer));
    }
    const images = await bakeSource(source, maps, { ...options, region: part, signal }, gpu);
    return maps.map((map) => images[map].data);
  }

  const strips = inOrder(inEverySlice(region, joinBands(bands, count)), ahead, async (strip) => {
    return { ...strip, floats: await bakeStrip(strip.region) };
  });
  const { width } = region;
  for await (const strip of strips) {
    for (const { y, rows } of strip.bands) {
      const rowsOf = (floats: Float32Array) =>
        floats.slice((y - strip.y) * width, (y - strip.y + rows) * width);
      const images = strip.floats.map((floats) => ({
        width,
        height: rows,
        depth: 1,
        channels: 1,
        data: rowsOf(floats),
      }));
      yield Object.fromEntries(maps.map((map, index) => [map, images[index]]));
    }
  }
}

/** Joins bands, which run from the top down, into at most `count` strips. */
function joinBands(all: readonly Rows[], count: number) {
  const length = Math.ceil(all.length / count);
  return Array.from({ length: Math.ceil(all.length / length) }, (_, index) => {
    const bands = all.slice(index * length, (index + 1) * length);
    return { y: bands.at(-1)!.y, rows: bands.reduce((sum, { rows }) => sum + rows, 0), bands };
  });
}
