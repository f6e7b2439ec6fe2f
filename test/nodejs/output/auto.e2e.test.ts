import { bakeCpu, perlin } from 'noisetile';
import { encodeF32 } from 'noisetile/formats';
import { beforeEach, expect, test, vi } from 'vitest';
import { createBrowserBaker } from '../../../src/nodejs/browser/browser-baker.js';
import { planOutput } from '../../../src/nodejs/output/plan.js';
import { createRunner } from '../../../src/nodejs/output/runner.js';
import { useFolder } from '../../support/folder.js';

vi.mock('../../../src/nodejs/browser/browser-baker.js', () => ({
  createBrowserBaker: vi.fn<typeof createBrowserBaker>(),
}));
const launch = vi.mocked(createBrowserBaker);
beforeEach(() => void launch.mockReset().mockResolvedValue(browser()));

const folder = useFolder();
const field = perlin({ dimensions: 3 });
const size = [2, 2, 25];
const files = { cpu: encodeF32(await bakeCpu(field, { size })), gpu: new Uint8Array(400) };

/** A GPU that can be told from the CPU: it gives zeros, and dies after `slices`. */
function browser({ renderer = 'a graphics card', slices = Infinity } = {}) {
  const bake = async (_, { region }) => {
    if (region.z >= slices) throw new Error('gone');
    return { data: new Float32Array(region.width * region.height) };
  };
  return { renderer, bake, close: async () => {} };
}

/** Returns a function that bakes 100 texels as if they took so many noise evaluations, and says where. */
function open(options = {}) {
  const notes = [];
  const runner = createRunner({ stack: 'gpu', threads: 1, onNote: (note) => notes.push(note), ...options });
  const bake = async (work) => {
    const plan = planOutput(field, folder.path('a.f32'), { size });
    const [{ backend }] = Object.values((await runner.run({ ...plan, cost: work / 100 }, {})).maps);
    expect([folder.list(), folder.read('a.f32')]).toEqual([['a.f32'], files[backend]]);
    return backend;
  };
  return { bake, notes };
}

test('the GPU takes bakes of more than a billion evaluations, whatever came before', async () => {
  const { bake, notes } = open();
  expect([await bake(1e9), launch.mock.calls.length]).toEqual(['cpu', 0]);
  expect([await bake(1.1e9), await bake(1e9), await bake(2e9)]).toEqual(['gpu', 'cpu', 'gpu']);
  expect([launch.mock.calls.length, notes]).toEqual([1, []]);
});

test('a software renderer is never used, and not started if it is known to be one', async () => {
  expect([await open({ stack: 'llvmpipe' }).bake(1e12), launch.mock.calls.length]).toEqual(['cpu', 0]);
  launch.mockResolvedValue(browser({ renderer: 'SwiftShader' }));
  expect(await open().bake(1e12)).toBe('cpu');
});

test.each([
  ['does not start', () => Promise.reject(new Error('gone'))],
  ['dies', async () => browser({ slices: 9 })],
])(
  'when the browser %s, the CPU does the bake and says so, and the next bake tries again',
  async (_, start) => {
    launch.mockImplementationOnce(start);
    const { bake, notes } = open();
    expect([await bake(2e9), await bake(2e9), notes]).toEqual(['cpu', 'gpu', ['baking on the CPU: gone']]);
  },
);

test('the gpu back end also tries a failed launch again', async () => {
  launch.mockRejectedValueOnce(new Error('gone'));
  const { bake } = open({ backend: 'gpu' });
  await expect(bake(1)).rejects.toThrow('gone');
  expect(await bake(1)).toBe('gpu');
});
