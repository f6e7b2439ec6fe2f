import { setTimeout as sleep } from 'node:timers/promises';
import { bakeCpu, perlin } from 'noisetile';
import { encodeF32 } from 'noisetile/formats';
import { expect, test } from 'vitest';
import { createAuto } from '../../../src/nodejs/output/auto.js';
import { runBand } from '../../../src/nodejs/output/band.js';
import { stakeOf } from '../../../src/nodejs/output/challenge.js';
import { createPace } from '../../../src/nodejs/output/pace.js';
import { planOutput } from '../../../src/nodejs/output/plan.js';
import { useFolder } from '../../support/folder.js';

const folder = useFolder();
const field = perlin({ dimensions: 3 });
const size = [2, 2, 500];
const cpuFile = encodeF32(await bakeCpu(field, { size }));

/** A GPU that can be told from the CPU: it gives zeros. */
const zeros = async (_, { region }) => ({ data: new Float32Array(region.width * region.height) });

/** Races a stand-in GPU against a CPU that says each band took `bakeMs`, and dawdles while `slow()` holds. */
async function race({
  bakeMs,
  slow,
  software = false,
  bake = zeros,
  open = async () => ({ renderer: 'stand-in', bake }),
}) {
  let starts = 0;
  const browser = {
    exists: () => true,
    isOpen: () => false,
    isSoftware: () => software,
    open: () => (starts++, open()),
  };
  const notes = [];
  const run = async (job, task) => {
    if (job.bake && slow(notes)) await sleep(200);
    return { ...(await runBand(job, task)), bakeMs, encodeMs: 0 };
  };
  const auto = createAuto(browser, (note) => notes.push(note));
  const plan = planOutput(field, folder.path('a.f32'), { size });
  const { renderer } = await auto(plan, { pool: { size: 1, run }, onBand() {} });
  expect(folder.list()).toEqual(['a.f32']);
  return { renderer, notes, starts, file: folder.read('a.f32') };
}

test('a bake that will soon be done never starts the browser', async () => {
  let bands = 0;
  expect(await race({ bakeMs: 1, slow: () => bands++ < 5 })).toEqual({ notes: [], starts: 0, file: cpuFile });
});

test('a software renderer is not started for a bake that would start a real GPU', async () => {
  let bands = 0;
  expect(await race({ bakeMs: 20, slow: () => bands++ < 5, software: true })).toMatchObject({ starts: 0 });
  bands = 0;
  expect(await race({ bakeMs: 20, slow: () => bands++ < 5 })).toMatchObject({ starts: 1 });
});

test('earlier bakes lower the stake of a trial, and lost trials raise it', () => {
  const stake = (open, cpuMs, losses) =>
    stakeOf({ isOpen: () => open, isSoftware: () => false }, { cpuMs, losses });
  expect([stake(false, 0, 0), stake(false, 4000, 0), stake(true, 0, 0), stake(true, 0, 2)]).toEqual([
    3000, 2000, 1000, 4000,
  ]);
});

test('a faster GPU takes over, and none of the file is from the CPU', async () => {
  const file = new Uint8Array(cpuFile.length);
  expect(await race({ bakeMs: 1e6, slow: () => true })).toEqual({
    renderer: 'stand-in',
    notes: [],
    starts: 1,
    file,
  });
});

test('a slower GPU does not take over', async () => {
  let trials = 0;
  const bake = (...args) => sleep(250).then(() => (trials++, zeros(...args)));
  let after = 0;
  const outcome = await race({ bakeMs: 20, slow: () => trials < 3 || after++ < 2, bake });
  expect(outcome).toEqual({ notes: [], starts: 1, file: cpuFile });
});

test('the CPU does not wait for a browser that is still starting', async () => {
  let opening = false;
  const open = () => new Promise(() => (opening = true));
  expect(await race({ bakeMs: 1e6, slow: () => !opening, open })).toMatchObject({ starts: 1, file: cpuFile });
});

test.each([
  ['does not start', { open: () => Promise.reject(new Error('gone')) }],
  [
    'dies',
    { bake: (_, options) => (options.region.z > 9 ? Promise.reject(new Error('gone')) : zeros(_, options)) },
  ],
])('when the browser %s, the CPU finishes and says so', async (_, browser) => {
  const outcome = await race({ bakeMs: 1e6, slow: (notes) => notes.length === 0, ...browser });
  expect(outcome).toEqual({ notes: ['baking on the CPU: gone'], starts: 1, file: cpuFile });
});

test('the time to beat is what the CPU has left, less the encoding that the GPU would need too', () => {
  const pace = createPace(2);
  pace.add({ bakeMs: 1800, encodeMs: 200 }, 0.25);
  expect(pace.toBeat()).toBe(3000 - 400);
});
