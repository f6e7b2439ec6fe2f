import type { SharedPlan } from '../plan.js';
import { nextTask, pause } from '../wait.js';
import type { Job } from './job.js';

/** Sends some commands to the GPU, and returns what to do once they have run. */
export type Step = () => Finish;
/** May return work that needs no GPU, which then waits until the GPU has its next step. */
type Finish = () => (() => void) | void;

/** Steps in flight. Four keep a slow GPU busy; a fast one needs more to last from one look to the next. */
const [fewest, most] = [4, 32];

/** Feeds the steps to the GPU a few at a time, and waits for them on fences, so that the page stays live. */
export async function runSteps(job: Job, steps: Iterable<Step>): Promise<void> {
  const { gl } = job;
  const waiting = steps[Symbol.iterator]();
  const flying: { fence: WebGLSync; finish: Finish }[] = [];
  job.defer(() => flying.forEach(({ fence }) => gl.deleteSync(fence)));

  let next = waiting.next();
  let [limit, passed] = [fewest, 0];
  const refill = (): void => {
    if (next.done || flying.length >= limit) return;
    job.use(() => {
      for (; !next.done && flying.length < limit; next = waiting.next()) {
        flying.push({ finish: next.value(), fence: gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0)! });
        gl.flush();
      }
    });
  };

  for (refill(); flying.length > 0; refill()) {
    // Copying results takes a while, so more may be there already.
    await (passed ? nextTask() : pause());
    job.check();
    const pending = flying.findIndex(
      ({ fence }) => gl.getSyncParameter(fence, gl.SYNC_STATUS) !== gl.SIGNALED,
    );
    passed = pending < 0 ? flying.length : pending;
    for (let count = 0; count < passed; count++) {
      const { fence, finish } = flying.shift()!;
      gl.deleteSync(fence);
      const rest = finish();
      job.check();
      // At once, so that the GPU draws while this result is unpacked.
      refill();
      rest?.();
      job.check();
    }
    if (pending < 0) limit = Math.min(most, limit + 1);
    else if (passed === 0) limit = Math.max(fewest, limit - 1);
  }
}

/** The function that counts finished texels, of `total`, and tells the caller. */
export function progressOf({ onProgress }: SharedPlan, total: number): (texels: number) => void {
  let done = 0;
  // What the callback returns must not be taken for more work of a `Finish`.
  return (texels) => void onProgress?.((done += texels) / total);
}
