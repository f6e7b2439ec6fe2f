import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { decode } from 'fast-png';
import { afterAll, describe, expect, test } from 'vitest';
import { bakeCpu, createSampler, param, perlin } from '../../src/index.js';
import { matchers } from '../../src/testing/index.js';

expect.extend(matchers);

const folder = mkdtempSync(join(tmpdir(), 'matchers-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Calls a matcher as Vitest would for a test file in the temporary folder. */
function call(name, snapshotUpdateState, ...args) {
  const state = {
    testPath: join(folder, 'a.test.ts'),
    currentTestName: name,
    snapshotState: { snapshotUpdateState },
  };
  return matchers[name].call(state, ...args);
}
const pictureIn = (message, name) => decode(readFileSync(new RegExp(`${name}: (.*)`).exec(message)[1]));
const pixel = ({ data, width }, x, y) => [...data.subarray(3 * (y * width + x), 3 * (y * width + x) + 3)];
const changed = (image, index, value) => ({ ...image, data: image.data.with(index, value) });

const field = perlin({ seed: param('seed', 1) });
const image = await bakeCpu(field, { size: 32 });

test('an image matches its own field, and no other', async () => {
  await expect(image).toMatchField(field);
  await expect(image).not.toMatchField(field, { params: { seed: 2 } });
  await expect(changed(image, 5, image.data[5] + 1e-3)).not.toMatchField(field);
  await expect(changed(image, 5, image.data[5] + 1e-3)).toMatchField(field, { tolerance: 2e-3 });
});

test('an image matches a function of the texel centres', () => {
  expect(image).toMatchFunction(createSampler(field));
  expect({
    width: 1,
    height: 2,
    depth: 2,
    data: [0.25, 0.25, 0.75, 0.25, 0.25, 0.75, 0.75, 0.75],
  }).toMatchFunction((_, v, w) => [v, w]);
  expect({ width: 1, height: 1, data: Uint32Array.of(0xffffffff) }).not.toMatchFunction(() => 0xfffffffe);
  expect(changed(image, 0, NaN)).not.toMatchFunction(createSampler(field), { tolerance: 1e9 });
});

test('misuse throws, so that .not cannot pass by it', async () => {
  expect(() => expect(image).not.toMatchFunction(() => [0, 0])).toThrow('return one number for each');
  expect(() => expect(image).not.toMatchFunction(() => 0, { tolerance: NaN })).toThrow('tolerance');
  expect(() => expect(Promise.resolve(image)).not.toBeSeamless()).toThrow('is no image');
  await expect(call('toMatchField', 'none', image, field, { size: 8 })).rejects.toThrow('cannot compare');
});

test('a failure gives the worst texel, both values and three upright pictures', async () => {
  const result = await call('toMatchField', 'none', changed(image, 32 * 3 + 2, 5), field);
  const message = result.message();
  expect(message).toContain('1 of 1024 values');
  expect(message).toContain(`texel (2, 3) is 5, expected ${+image.data[98].toPrecision(9)}`);
  const [expected, actual, difference] = ['expected', 'actual', 'difference'].map((name) =>
    pictureIn(message, name),
  );
  const at = [2 * 8, (31 - 3) * 8];
  expect(
    [pixel(actual, ...at), pixel(difference, ...at), pixel(difference, 0, 0)].map(([red]) => red),
  ).toEqual([255, 255, 0]);
  expect(pixel(expected, ...at)[0]).toBeLessThan(128);
  expect(pixel(expected, 0, 0)).toEqual(pixel(actual, 0, 0));
});

test('NaN is drawn in magenta', () => {
  const message = call('toMatchFunction', 'none', { width: 1, height: 1, data: [NaN] }, () => 0).message();
  expect(pixel(pictureIn(message, 'actual'), 0, 0)).toEqual([255, 0, 255]);
});

test('a seam is named, and drawn in the middle', () => {
  const ramp = { width: 8, height: 8, data: Array.from({ length: 64 }, (_, index) => index % 8) };
  expect(image).toBeSeamless();
  expect(ramp).not.toBeSeamless();
  expect(ramp).toBeSeamless({ axes: ['y'] });
  const message = call('toBeSeamless', 'none', ramp).message();
  expect(message).toMatch(
    /x: seam .*\n.*y: seamless[^]*texel \(0, 0\) is 0, and its neighbour across the border 7/,
  );
  expect([127, 128].map((x) => pixel(pictureIn(message, 'shifted'), x, 0)[0])).toEqual([255, 0]);
});

describe('a float snapshot', () => {
  const snapshot = (mode, actual, name) => call('toMatchFloatSnapshot', mode, actual, { name }).pass;
  const fileOf = (name) => join(folder, '__snapshots__', 'a.test.ts', `${name}.npy`);
  const other = changed(image, 0, 9);

  test('is written once, then held to, and replaced only on an update', () => {
    expect(snapshot('none', image, 'a')).toBe(false);
    expect(snapshot('new', image, 'a')).toBe(true);
    expect([snapshot('none', image, 'a'), snapshot('new', other, 'a')]).toEqual([true, false]);
    expect(snapshot('all', other, 'a')).toBe(true);
    expect([snapshot('none', image, 'a'), snapshot('none', other, 'a')]).toEqual([false, true]);
  });

  test('keeps every bit of uints', () => {
    const words = (word) => ({ width: 1, height: 1, data: Uint32Array.of(word) });
    expect([0xffffffff, 0xffffffff, 0xfffffffe].map((word) => snapshot('new', words(word), 'b'))).toEqual([
      true,
      true,
      false,
    ]);
  });

  test('is never written with NaN in it', () => {
    expect(snapshot('all', changed(image, 0, NaN), 'c')).toBe(false);
    expect(existsSync(fileOf('c'))).toBe(false);
  });

  test('is refused when damaged, until an update', () => {
    snapshot('new', image, 'd');
    writeFileSync(fileOf('d'), readFileSync(fileOf('d')).subarray(0, 200));
    expect(() => snapshot('new', image, 'd')).toThrow('damaged');
    expect([snapshot('all', image, 'd'), snapshot('none', image, 'd')]).toEqual([true, true]);
  });

  test('has a file for each use in a test, and for names that differ only in signs', () => {
    expect([image, other].map((each) => snapshot('new', each))).toEqual([true, true]);
    expect([snapshot('new', image, 'a+b'), snapshot('new', other, 'a-b')]).toEqual([true, true]);
  });
});
