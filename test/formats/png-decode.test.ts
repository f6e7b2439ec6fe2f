import { deflateSync } from 'node:zlib';
import { encode } from 'fast-png';
import { decodePng, encodePng } from 'noisetile/formats';
import { expect, test } from 'vitest';
import { bigEndian } from '../../src/formats/bytes.js';
import { flipped, largestGap, lopsided } from './images.js';
import { PNG_KINDS, pngOf, samplePng } from './png-kinds.js';

const header = (width, height, bits = 8, colorType = 0) => [
  'IHDR',
  [...bigEndian(width, height), bits, colorType, 0, 0, 0],
];
const texels = (...bytes) => ['IDAT', deflateSync(Uint8Array.of(0, ...bytes))];

test.each(PNG_KINDS)('reads $name, lowest row first', (kind) => {
  for (const [width, height] of [
    [1, 1],
    [3, 2],
    [19, 11],
  ]) {
    const { file, values } = samplePng(kind, width, height);
    const image = decodePng(file);
    expect(image).toMatchObject({ width, height, depth: 1, content: 'data' });
    expect(largestGap(flipped(image.data, width * image.channels), values)).toBeLessThan(1e-7);
  }
});

test('reads what fast-png writes, also from an ArrayBuffer', () => {
  const file = encode({ width: 1, height: 2, channels: 1, depth: 16, data: Uint16Array.of(65535, 13107) });
  expect(decodePng(file.slice().buffer).data).toEqual(Float32Array.of(0.2, 1));
});

test('a palette of greys gives one channel', () => {
  const file = pngOf([header(2, 1, 8, 3), ['PLTE', [51, 51, 51, 255, 255, 255]], texels(1, 0)]);
  expect(decodePng(file).data).toEqual(Float32Array.of(1, 0.2));
});

test.each([
  [[], 'data', 128 / 255],
  [[['sRGB', [0]]], 'color', 0.21586],
  [[['iCCP', [97, 0, 0]]], 'color', 0.21586],
  [[['gAMA', bigEndian(45455)]], 'color', 0.21586],
  [[['gAMA', bigEndian(100000)]], 'data', 128 / 255],
])('the tags %j mean %s', (tags, content, value) => {
  const image = decodePng(pngOf([header(1, 1), ...tags, texels(128)]));
  expect(image.content).toBe(content);
  expect(image.data[0]).toBeCloseTo(value, 5);
});

test.each(['color', 'data', 'normal'])(
  'the caller can say it is %s, which undoes the encoding',
  (content) => {
    const image = lopsided(9, 7, 4, { content });
    const read = decodePng(encodePng(image, { bits: 16 }), { content });
    expect(largestGap(read.data, image.data)).toBeLessThan(1.2 / 65535);
    expect(encodePng(read, { bits: 16 })).toEqual(encodePng(image, { bits: 16 }));
  },
);

test('the caller can take a tagged file as data', () => {
  const file = pngOf([header(1, 1), ['sRGB', [0]], texels(51)]);
  expect(decodePng(file, { content: 'data' }).data).toEqual(Float32Array.of(0.2));
});

test('ignores data beyond the last row', () => {
  const file = pngOf([header(1, 1), ['IDAT', deflateSync(new Uint8Array(2 ** 20))]]);
  expect(decodePng(file).data).toEqual(Float32Array.of(0));
});

test('every cut and every changed byte is refused in words', () => {
  const file = encodePng(lopsided(5, 4));
  for (let at = 0; at < file.length; at++) {
    expect(() => decodePng(file.slice(0, at))).toThrow(/not a PNG|cut short/);
    expect(() => decodePng(file.with(at, file[at] ^ 0x10))).toThrow(/not a PNG|cut short|bad checksum/);
  }
});

test.each([
  ['no header', [texels(0)]],
  ['an impossible header', [header(1, 1, 4, 2), texels(0)]],
  ['the limit is 16384²', [header(70000, 70000), texels(0)]],
  ['fewer texels than its size says', [header(2, 2), texels(0)]],
  ['data that cannot be decompressed', [header(1, 1), ['IDAT', [1, 2, 3, 4, 5, 6, 7, 8]]]],
  ['the unknown filter 9', [header(1, 1), ['IDAT', deflateSync(Uint8Array.of(9, 0))]]],
  ['no palette', [header(1, 1, 8, 3), texels(0)]],
  ['a colour outside its palette', [header(1, 1, 8, 3), ['PLTE', [1, 2, 3]], texels(1)]],
])('refuses a file: %s', (message, chunks) => {
  expect(() => decodePng(pngOf(chunks))).toThrow(message);
});
