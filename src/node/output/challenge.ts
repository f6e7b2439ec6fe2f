import { setTimeout as sleep } from 'node:timers/promises';
import type { Baker } from '../../bake/gpu/baker.js';
import { bandsOfSlice } from './bake-bands.js';
import type { Pace } from './pace.js';
import type { OutputPlan } from './plan.js';

type Gpu = Pick<Baker, 'bake'>;

/** About what it takes to start a browser, and to compile a shader in it, in milliseconds. */
export const BROWSER_START = 2000;
const COMPILE = 1000;
/** The first bands run before the JavaScript is optimised, so the pace is trusted only after this long. */
const WARM_UP = 500;
/** A trial on the GPU grows until its drawing takes this long. */
const TRIAL = 200;

/**
 * Runs beside a CPU bake, and returns the GPU if that would finish first although it must begin again. A bake that
 * is nearly done never opens the browser. `entryMs` is what `open` should be taken to cost.
 */
export async function challenge<G extends Gpu>(
  plan: OutputPlan,
  pace: Pace,
  entryMs: number,
  open: () => Promise<G | undefined>,
  signal: AbortSignal,
): Promise<G | undefined> {
  await sleep(WARM_UP, undefined, { signal });
  while (pace.toBeat() < entryMs + COMPILE) await sleep(100, undefined, { signal });
  const gpu = await open();
  return gpu && (await timeGpu(plan, gpu, signal)) < pace.toBeat() ? gpu : undefined;
}

/** Foresees the GPU's time for the whole bake from ever more rows of it. The first trial only compiles. */
async function timeGpu(plan: OutputPlan, gpu: Gpu, signal: AbortSignal): Promise<number> {
  const { field, options, region } = plan;
  const time = async (height: number) => {
    const start = performance.now();
    await gpu.bake(field, { ...options, region: { ...region, height, depth: 1 }, signal });
    return performance.now() - start;
  };
  const bands = bandsOfSlice(plan, { gpu });
  await time(1);
  // The trip to the browser is paid once a band, however many rows that has.
  const trip = await time(1);
  for (let trial = 16; ; trial *= 4) {
    const rows = Math.min(trial, bands[0].rows);
    const drawing = Math.max(0, (await time(rows)) - trip);
    if (drawing > TRIAL || rows === bands[0].rows) {
      return (trip * bands.length + (drawing / rows) * region.height) * region.depth;
    }
  }
}
