import { parentPort } from 'node:worker_threads';
import { NoisetileError } from '../../error.js';
import { type BandJob, buffersOf, runBand } from './band.js';
import type { Reply, Request } from './pool.js';

let job: BandJob;

parentPort!.on('message', async (request: Request) => {
  job = request.job ?? job;
  try {
    const bands = await runBand(job, request.task);
    parentPort!.postMessage({ bands } satisfies Reply, buffersOf(bands.map(({ bytes }) => bytes)));
  } catch (error) {
    // A copied error loses its class and its own properties.
    const refusal = error instanceof NoisetileError && { path: error.path, problem: error.problem };
    parentPort!.postMessage((refusal ? { refusal } : { error }) satisfies Reply);
  }
});
