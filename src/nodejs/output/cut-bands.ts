import type { Region } from '../../bake/options.js';
import { BLOCK_ROWS, planBands } from '../../formats/bands.js';
import type { OutputPlan } from './plan.js';

/** Some rows of a slice, counted from the bottom of the bake's region. */
export interface Rows {
  readonly y: number;
  readonly rows: number;
}

/** The most values in a band: 4 MB of floats, of which each thread holds a few. */
const BAND_VALUES = 2 ** 20;
/**
 * The work in a CPU band, in 2D Perlin evaluations. Each band sets up its kernels anew, so a large bake has large
 * ones; a small bake is still cut into `FEWEST_BANDS`, for threads to share.
 */
const [LEAST_WORK, MOST_WORK] = [2 ** 23, 2 ** 26];
const FEWEST_BANDS = 8;
/** A band is larger if it pays for a trip to the browser, or for setting up several maps and their margins. */
const LARGE_BAND_VALUES = 2 ** 21;

/** The bands of each slice, from the top down. They do not depend on the number of threads, so neither do a file's bytes. */
export function cutBands({ textures, region, cost }: OutputPlan, onGpu: boolean): Rows[] {
  const { width, height, depth } = region;
  const channels = textures.reduce((sum, { encoding }) => sum + encoding.layout.channels, 0);
  const slice = { width, height, depth: 1, channels };
  const share = (width * height * depth * cost) / FEWEST_BANDS;
  const work = onGpu ? Infinity : Math.min(Math.max(share, LEAST_WORK), MOST_WORK);
  const values = Math.min(
    onGpu || textures.length > 1 ? LARGE_BAND_VALUES : BAND_VALUES,
    (work * channels) / cost,
  );
  if (textures.some(({ encoding }) => encoding.format === 'exr')) return planBands(slice, values);

  // Rows of a band share their set-up, so it is thinner than a block only if that would take very long or be very large.
  const affordable = Math.min((2 * work) / (width * cost), LARGE_BAND_VALUES / (width * channels));
  return planBands(slice, values, Math.min(BLOCK_ROWS, Math.ceil(affordable)));
}

/** Each of these runs of rows in each slice of a region, with the region that it covers, in the order of the files. */
export function* inEverySlice<Run extends Rows>(region: Required<Region>, runs: readonly Run[]) {
  for (let z = region.z; z < region.z + region.depth; z++) {
    for (const run of runs)
      yield { ...run, region: { ...region, y: region.y + run.y, height: run.rows, z, depth: 1 } };
  }
}
