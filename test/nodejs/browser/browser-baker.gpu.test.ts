import { afterAll, beforeAll, expect, test } from 'vitest';
import {
  add,
  bakeCpu,
  bakeMaterial,
  compare,
  fbm,
  image,
  material,
  NoisetileError,
  param,
  perlin,
  value,
} from '../../../src/index.js';
import { createBrowserBaker } from '../../../src/nodejs/index.js';
import { ripple } from '../../support/custom-node.js';
import { stack } from '../../support/page.js';

const clouds = fbm(perlin({ seed: param('seed', 1) }), { octaves: 3 });
const endless = [fbm(perlin({ dimensions: 3 }), { octaves: 12 }), { size: [256, 256, 256] }];

let baker;
beforeAll(async () => void (baker = await createBrowserBaker({ stack })));
afterAll(() => baker?.close());

test.each([
  { size: [33, 7], params: { seed: 9 } },
  { size: 64, region: { x: 5, y: 9, width: 20, height: 3 } },
  { size: 8, frames: 3 },
])('bakes what bakeCpu does, with %j', async (options) => {
  const [gpu, cpu] = [await baker.bake(clouds, options), await bakeCpu(clouds, options)];
  expect({ ...gpu, data: gpu.data.length }).toEqual({ ...cpu, data: cpu.data.length });
  expect(compare(gpu, cpu).maxError).toBeLessThan(1e-5);
});

test('joins a large bake from its parts, and reports progress that rises to 1', async () => {
  const [field, size, shares] = [value(), [1500, 1500], []];
  const gpu = await baker.bake(field, { size, onProgress: (share) => shares.push(share) });
  expect(compare(gpu, await bakeCpu(field, { size })).maxError).toBeLessThan(1e-5);
  expect(shares.length).toBeGreaterThan(1);
  expect(shares).toEqual([...new Set(shares)].sort((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
});

const photo = image({ width: 3, height: 2, data: Float32Array.of(0, 0.2, 1, 0.7, 0.1, 0.4) });

test('bakes a field that holds pixels', async () => {
  const [field, options] = [fbm(photo, { octaves: 2 }), { size: 16 }];
  expect(compare(await baker.bake(field, options), await bakeCpu(field, options)).maxError).toBeLessThan(
    1e-5,
  );
});

test('bakes custom nodes, which the page has never heard of', async () => {
  const field = add(add(clouds, photo), ripple({ height: param('height', 1) }));
  const options = { size: 16, frames: 2, params: { seed: -3, height: 0.25 } };
  expect(compare(await baker.bake(field, options), await bakeCpu(field, options)).maxError).toBeLessThan(
    1e-5,
  );
  await expect(baker.bake(fbm(ripple({ fault: 'syntax' })))).rejects.toThrow(/^source: .*does not compile/);
});

test.each([
  ['its own nodes', clouds],
  ['a custom node', add(clouds, ripple())],
])('bakes the maps of a material with %s', async (_, height) => {
  const stone = material({ maps: { color: '#c84', height } });
  const options = { size: [24, 10], params: { seed: 4 } };
  const [gpu, cpu] = [await bakeMaterial(stone, { ...options, baker }), await bakeMaterial(stone, options)];
  expect(Object.keys(gpu)).toEqual(['color', 'height', 'normal']);
  for (const map of Object.keys(gpu)) expect(compare(gpu[map], cpu[map]).maxError).toBeLessThan(1e-4);
});

test('keeps overlapping bakes apart', async () => {
  const options = Array.from({ length: 8 }, (_, seed) => ({ size: 8, params: { seed } }));
  const images = await Promise.all(options.map((each) => baker.bake(clouds, each)));
  for (const [index, baked] of images.entries()) {
    expect(compare(baked, await bakeCpu(clouds, options[index])).maxError).toBeLessThan(1e-5);
  }
});

test('rejects bad input with its path', async () => {
  const failing = baker.bake({ type: 'perlin', frequency: 4.5 });
  await expect(failing).rejects.toBeInstanceOf(NoisetileError);
  await expect(failing).rejects.toMatchObject({ path: 'frequency' });
});

test('stops on a signal or a throwing callback, and bakes on afterwards', async () => {
  const [field, options] = endless;
  const reason = new Error('enough');
  const controller = new AbortController();
  const aborting = { signal: controller.signal, onProgress: () => controller.abort(reason) };
  const throwing = () => {
    throw reason;
  };
  await expect(baker.bake(field, { ...options, ...aborting })).rejects.toBe(reason);
  await expect(baker.bake(field, { ...options, ...aborting })).rejects.toBe(reason);
  await expect(baker.bake(field, { ...options, onProgress: throwing })).rejects.toBe(reason);
  expect((await baker.bake(clouds, { size: 2 })).data).toHaveLength(4);
});

test('rejects when the browser is killed, then and ever after', async () => {
  const doomed = await createBrowserBaker({ stack });
  const [field, options] = endless;
  let kill = () => process.kill(doomed.pid, 'SIGKILL');
  const onProgress = () => void (kill(), (kill = () => {}));
  await expect(doomed.bake(field, { ...options, onProgress })).rejects.toThrow('the browser was killed');
  await expect(doomed.bake(clouds, { size: 2 })).rejects.toThrow('the browser was killed');
  await doomed.close();
});

test('close ends the browser and the bake in progress', async () => {
  const outcome = baker.bake(...endless).catch((error) => error);
  await baker.close();
  expect((await outcome).message).toBe('the browser was closed');
  expect(() => process.kill(baker.pid, 0)).toThrow('ESRCH');
});
