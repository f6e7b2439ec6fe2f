import { setTimeout as sleep } from 'node:timers/promises';
import type { Baker } from '../../bake/gpu/baker.js';
import { bandsOfSlice } from './bake-bands.js';
import type { Pace } from './pace.js';
import type { OutputPlan } from './plan.js';
import type { SharedBrowser } from './shared-browser.js';

type Gpu = Pick<Baker, 'bake'>;

/** About what it takes to start a browser, and to compile a shader for a GPU or in software, in milliseconds. */
const [BROWSER_START, COMPILE, SOFTWARE_COMPILE] = [2000, 1000, 2500];
/** A software renderer takes its trial from the cores of the CPU bake and seldom wins, so it must stand to gain more. */
const SOFTWARE_ODDS = 4;
/** The first bands run before the JavaScript is optimised, so the pace is trusted only after this long. */
const WARM_UP = 500;
/** A trial on the GPU grows until its drawing takes this long. */
const TRIAL = 200;

/** What the bakes so far have shown. */
export interface History {
  /** Their time on the CPU. Many short bakes add up to a reason to start the browser, just as a long one does. */
  cpuMs: number;
  /** Trials since the GPU last won one. Each doubles the work that it takes to hold another. */
  losses: number;
}

/** The CPU time that a bake must have left for a trial on the GPU to be worth its cost. */
export function stakeOf(
  browser: Pick<SharedBrowser, 'isOpen' | 'isSoftware'>,
  { cpuMs, losses }: History,
): number {
  const start = browser.isOpen() ? 0 : BROWSER_START;
  const stake = browser.isSoftware()
    ? SOFTWARE_ODDS * (start + SOFTWARE_COMPILE)
    : Math.max(0, start - cpuMs / 4) + COMPILE;
  return stake * 2 ** losses;
}

/**
 * Runs beside a CPU bake, and returns the GPU if that would finish first although it must begin again. A bake with
 * less than `stakeMs` left never opens the browser.
 */
export async function challenge<G extends Gpu>(
  plan: OutputPlan,
  pace: Pace,
  stakeMs: number,
  open: () => Promise<G | undefined>,
  signal: AbortSignal,
): Promise<G | undefined> {
  await sleep(WARM_UP, undefined, { signal });
  while (pace.toBeat() < stakeMs) await sleep(100, undefined, { signal });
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
