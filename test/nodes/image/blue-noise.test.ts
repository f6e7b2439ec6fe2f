import { createHash } from 'node:crypto';
import { blueNoise, createSampler, image } from 'noisetile';
import { expect, test } from 'vitest';
import { powerSpectrum } from '../../support/fft.js';

const SIZE = 64;
const noise = blueNoise();

/** The mean power at the frequencies, in waves per texel, that pass a test. White noise has 1 everywhere. */
function meanPower(values: Float32Array, passes: (radius: number, x: number, y: number) => boolean) {
  const cycles = (index) => Math.min(index, SIZE - index) / SIZE;
  const bins = powerSpectrum(values, SIZE)
    .flatMap((row, y) => row.map((power, x) => ({ power, x: cycles(x), y: cycles(y) })))
    .slice(1);
  const mean = (some) => some.reduce((total, { power }) => total + power, 0) / some.length;
  return mean(bins.filter(({ x, y }) => passes(Math.hypot(x, y), x, y))) / mean(bins);
}

test.each([4, 7, 64])('holds each of its evenly spaced values once, at size %i', (size) => {
  const expected = Float32Array.from({ length: size * size }, (_, i) => (i + 0.5) / size ** 2);
  expect(blueNoise({ size, seed: 3 }).data.toSorted()).toEqual(expected);
});

// The transform treats the image as periodic, so a seam would show here as power at low frequencies.
test('has almost no power at low frequencies, and no preferred direction', () => {
  expect(meanPower(noise.data, (radius) => radius < 0.125)).toBeLessThan(0.002);
  const alongX = meanPower(noise.data, (radius, x, y) => radius < 0.5 && x > 2 * y);
  const alongY = meanPower(noise.data, (radius, x, y) => radius < 0.5 && y > 2 * x);
  const diagonal = meanPower(noise.data, (radius, x, y) => radius < 0.5 && x < 2 * y && y < 2 * x);
  expect(Math.max(alongX, alongY, diagonal) / Math.min(alongX, alongY, diagonal)).toBeLessThan(1.3);
});

test.each([0.02, 0.1, 0.3, 0.5, 0.7, 0.9, 0.98])('is still blue when it is cut at %f', (threshold) => {
  const dots = noise.data.map((value) => +(value < threshold));
  const spacing = Math.sqrt(Math.min(threshold, 1 - threshold));
  expect(meanPower(dots, (radius) => radius < 0.35 * spacing)).toBeLessThan(0.2);
});

test('seeds give unrelated images', () => {
  const other = blueNoise({ seed: 1 }).data;
  const covariance =
    noise.data.reduce((total, value, i) => total + (value - 0.5) * (other[i] - 0.5), 0) / SIZE ** 2;
  expect(Math.abs(12 * covariance)).toBeLessThan(0.06);
});

test('stays the same from release to release', () => {
  const ranks = noise.data.map((value) => Math.floor(value * SIZE ** 2)).join();
  expect(createHash('sha1').update(ranks).digest('hex')).toMatchInlineSnapshot(
    `"b7692c5864d6f73021e3bf6be9463a9165adb93f"`,
  );
});

test('can be used as an image', () => {
  expect(createSampler(image(noise))(2.5 / SIZE, 1.5 / SIZE)).toBeCloseTo(noise.data[SIZE + 2], 6);
});

test.each([
  [{ size: 1000 }, 'size: 1000 is not allowed; use a whole number from 4 to 512'],
  [{ seed: 0.5 }, 'seed: 0.5 is not allowed'],
  [{ sise: 8 }, 'size'],
])('refuses %j', (options, message) => expect(() => blueNoise(options as never)).toThrow(message));
