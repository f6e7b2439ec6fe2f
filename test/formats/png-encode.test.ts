import { inflateSync } from 'node:zlib';
import { decode, decodeApng } from 'fast-png';
import { createPngEncoder, decodePng, encodeApng, encodePng } from 'noisetile/formats';
import { describe, expect, test } from 'vitest';
import { readChunks } from '../../src/formats/png/chunks.js';
import { flipped, largestGap, lopsided, widened } from './images.js';

const samples = (image, options = {}) => [...decode(encodePng(image, options), { checkCrc: true }).data];
const chunkTypes = (file) => readChunks(file).map(({ type }) => type);
const row = (values, more = {}) => ({
  width: values.length / (more.channels ?? 1),
  height: 1,
  data: values,
  ...more,
});

describe.each([8, 16])('%i bits, read by fast-png', (bits) => {
  test.each([1, 2, 3, 4])('%i channels are upright and within half a step', (channels) => {
    const image = lopsided(37, 21, channels);
    const stored = channels === 2 ? 3 : channels;
    const expected = widened(image, stored).map((value) => value * (2 ** bits - 1));
    expect(largestGap(flipped(samples(image, { bits }), 37 * stored), expected)).toBeLessThanOrEqual(0.5);
  });
});

test('bands join into one zlib stream with the right checksum', () => {
  const image = lopsided(1100, 1000, 3);
  const file = encodePng(image, { bits: 16 });
  const bands = readChunks(file).filter(({ type }) => type === 'IDAT');
  expect(bands.length).toBe(4);
  expect(inflateSync(Buffer.concat(bands.map(({ data }) => data))).length).toBe(1000 * (1 + 1100 * 6));
  expect(largestGap(decodePng(file).data, image.data)).toBeLessThan(0.51 / 65535);
});

test('bands can be encoded by other encoders, in any order', () => {
  const image = lopsided(9, 40);
  const [low, high] = [0, 24].map((y) =>
    createPngEncoder(image).encode({ y, data: image.data.subarray(y * 9, (y ? 40 : 24) * 9) }),
  );
  const encoder = createPngEncoder(image);
  const file = Buffer.concat([encoder.head(), ...encoder.append(high), ...encoder.append(low)]);
  expect([...decode(file).data]).toEqual(samples(image));
});

test('the declared range maps onto 0..max, and values beyond it are clamped', () => {
  expect(samples(row([-2, -1, 0, 0.5, 1, Infinity], { ranges: [[-1, 1]] }))).toEqual([
    0, 0, 128, 191, 255, 255,
  ]);
});

test('a constant channel keeps its value', () => {
  expect([0, 0.2, 1].flatMap((value) => samples(row([value], { ranges: [[value, value]] })))).toEqual([
    0, 51, 255,
  ]);
});

test('colour is encoded and tagged as sRGB whatever its range, with linear alpha; data is not tagged', () => {
  const ranges = Array(4).fill([0.2, 0.6]);
  const color = row([0.2159, 0.5, 0.6, 0.5], { channels: 4, content: 'color', ranges });
  expect(samples(color)).toEqual([128, 188, 203, 128]);
  expect(chunkTypes(encodePng(color))).toEqual(['IHDR', 'sRGB', 'gAMA', 'IDAT', 'IEND']);
  expect(chunkTypes(encodePng(lopsided(2, 2, 3)))).toEqual(['IHDR', 'IDAT', 'IEND']);
});

test('colour survives alpha 0', () => {
  expect(samples(row([1, 0.2159, 0, 0], { channels: 4, content: 'color' }))).toEqual([255, 128, 0, 0]);
});

test('normals become an ordinary normal map, even if z is declared positive', () => {
  const ranges = Array(3).fill([0, 1]);
  const normals = row([0, 0, 1, -1, 0, 0], { channels: 3, content: 'normal', ranges });
  expect(samples(normals)).toEqual([128, 128, 255, 0, 128, 128]);
});

describe('dither', () => {
  const flat = (value, width = 128) => ({
    width,
    height: 128,
    data: new Float32Array(width * 128).fill(value),
  });

  test('keeps the mean between two steps, and uses only those two', () => {
    const dithered = samples(flat(100.3 / 255), { dither: true });
    expect(new Set(dithered)).toEqual(new Set([100, 101]));
    expect(dithered.reduce((sum, value) => sum + value) / dithered.length).toBeCloseTo(100.3, 1);
  });

  test.each([0, 77, 255])('leaves the exact step %i alone', (step) => {
    expect(new Set(samples(flat(step / 255), { dither: true }))).toEqual(new Set([step]));
  });

  test('joins up across regions', () => {
    const whole = samples(flat(0.5), { dither: true });
    const right = samples(flat(0.5, 28), { dither: true, origin: { x: 100, y: 0 } });
    expect(right).toEqual(whole.filter((_, at) => at % 128 >= 100));
  });
});

test.each([30, 12.5, 0.25])('an animated PNG loops its slices at %f frames a second', (fps) => {
  const image = lopsided(7, 5, 4, { depth: 3 });
  const { frames, numberOfPlays } = decodeApng(encodeApng(image, { fps }), { checkCrc: true });
  expect(numberOfPlays).toBe(0);
  expect(frames[2].delayDenominator / frames[2].delayNumber).toBeCloseTo(fps, 3);
  const read = frames.flatMap(({ data }) => flipped(data, 7 * 4)).map((value) => value / 255);
  expect(largestGap(read, image.data)).toBeLessThanOrEqual(0.501 / 255);
});

test.each([
  [lopsided(2, 2), { bit: 16 }, 'did you mean "bits"?'],
  [lopsided(2, 2), { bits: 32 }, 'bits: PNG cannot hold 32; use 8 or 16'],
  [lopsided(2, 2, 1, { depth: 3 }), {}, 'use spriteSheet, encodeApng or encodeKtx2'],
  [{ width: 2, height: 2, data: [1, 2, 3] }, {}, 'image.data: 3 values do not make 2 × 2 × 1 texels'],
  [{ width: 0, height: 2, data: [] }, {}, 'image.width: 0 is no whole number from 1'],
  [Promise.resolve(), {}, 'as an awaited bake returns'],
  [row([0, NaN]), {}, 'texel 1, 0 is NaN'],
  [row([0], { ranges: [[0, Infinity]] }), {}, 'image.ranges[0]: 0 to Infinity does not fit integers'],
])('refuses bad input %#', (image, options, message) => {
  expect(() => encodePng(image, options)).toThrow(message);
});
