import type { BrowserBaker } from '../browser/browser-baker.js';
import type { Crew } from './bake-bands.js';
import { challenge, type History, stakeOf } from './challenge.js';
import type { WrittenFile } from './options.js';
import { createPace } from './pace.js';
import type { OutputPlan } from './plan.js';
import type { SharedBrowser } from './shared-browser.js';
import { writeOutput } from './write-output.js';

const NO_BROWSER = 'no browser found; to use the GPU, install Chrome or name one in NOISETILE_BROWSER';

export interface Outcome {
  readonly files: WrittenFile[];
  /** Left out if the CPU baked. */
  readonly renderer?: string;
}

/**
 * Returns a function that bakes on whichever back end finishes first. The CPU sets off at once, and a GPU that
 * proves faster takes over and begins again, so a file never mixes the two.
 */
export function createAuto(browser: SharedBrowser, note: (message: string) => void) {
  const history: History = { cpuMs: 0, losses: 0 };
  let unusable = false;
  const giveUp = (error: unknown): undefined => {
    if (!unusable) note(`baking on the CPU: ${(error as Error).message}`);
    unusable = true;
  };

  return async (plan: OutputPlan, crew: Crew): Promise<Outcome> => {
    if (!unusable && !browser.exists()) giveUp(new Error(NO_BROWSER));
    if (unusable) return { files: await writeOutput(plan, crew) };

    const pace = createPace(crew.pool?.size ?? 1);
    const race = new AbortController();
    const signal = AbortSignal.any([race.signal, ...(crew.signal ? [crew.signal] : [])]);
    const open = () => {
      history.losses++;
      return browser.open().catch(giveUp);
    };
    let winner: BrowserBaker | undefined;
    challenge(plan, pace, stakeOf(browser, history), open, signal).then(
      (gpu) => (winner = gpu) && race.abort(),
      // The CPU finished, or the GPU failed its trial: either way the CPU's result stands.
      () => {},
    );

    try {
      const onBand: Crew['onBand'] = (band, done) => {
        pace.add(band, done);
        crew.onBand(band, done);
      };
      return { files: await writeOutput(plan, { ...crew, signal, onBand }) };
    } catch (error) {
      if (!winner || error !== race.signal.reason) throw error;
    } finally {
      history.cpuMs += pace.spent();
      race.abort();
    }
    history.losses = 0;
    return finishOnGpu(plan, crew, winner, giveUp);
  };
}

/** If the browser dies, the CPU does it after all. Other failures, such as a full disk, would only recur. */
async function finishOnGpu(
  plan: OutputPlan,
  crew: Crew,
  baker: BrowserBaker,
  giveUp: (error: unknown) => void,
) {
  let failure: unknown;
  const bake: BrowserBaker['bake'] = (...args) =>
    baker.bake(...args).catch((error: unknown) => Promise.reject((failure ??= error)));
  try {
    return { files: await writeOutput(plan, { ...crew, gpu: { bake } }), renderer: baker.renderer };
  } catch (error) {
    if (error !== failure || crew.signal?.aborted) throw error;
    giveUp(error);
    return { files: await writeOutput(plan, crew) };
  }
}
