import { expect, test } from 'vitest';
import { NoisetileError } from '../../src/error.js';
import { STRICT_CSP, usePage } from '../support/page.js';

const page = usePage({ csp: STRICT_CSP });

test('carries typed arrays, odd numbers and shared objects both ways', async () => {
  const shared = { bytes: Uint8Array.of(1, 2, 3) };
  const value = [shared, shared, Float64Array.of(0.1), NaN, -0, -Infinity, undefined, null, 'é'];
  const echo = await page.run((sent) => sent, value);
  expect(echo).toEqual(value);
  expect(echo[0]).toBe(echo[1]);
});

test('calls functions back in order', async () => {
  const seen = [];
  await page.run(
    (report) => [1, 2, 3].forEach((step) => report(step)),
    (step) => seen.push(step),
  );
  expect(seen).toEqual([1, 2, 3]);
});

test('imports the sources, and their errors keep class and path', async () => {
  const failing = page.run(async () => {
    const library = await import('noisetile');
    throw new library.NoisetileError('size', 'too big');
  });
  await expect(failing).rejects.toBeInstanceOf(NoisetileError);
  await expect(failing).rejects.toMatchObject({ path: 'size', message: 'size: too big' });
});

test('imports packages', async () => {
  expect(await page.run(async () => new (await import('three')).Vector2(3, 4).length())).toBe(5);
});

test('runs in a worker', async () => {
  const found = await page.runInWorker(async () => {
    const { show } = await import('../../src/error.js');
    return [typeof document, show([1]), new OffscreenCanvas(1, 1).getContext('webgl2') !== null];
  });
  expect(found).toEqual(['undefined', '[1]', true]);
});

test('holds the page and its workers to the Content-Security-Policy', async () => {
  const compile = () => (() => {}).constructor('return 1')();
  await expect(page.run(compile)).rejects.toThrow(/CSP|Content Security Policy/);
  await expect(page.runInWorker(compile)).rejects.toThrow(/CSP|Content Security Policy/);
});

test('lets a callback that throws fail the call', async () => {
  const refuse = () => Promise.reject(new Error('no thanks'));
  await expect(page.run((report) => report(), refuse)).rejects.toThrow('no thanks');
  expect(await page.run(() => 1)).toBe(1);
});
