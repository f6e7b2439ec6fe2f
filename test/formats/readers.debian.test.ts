import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { decodePng, encodeApng, encodeExr, encodePng } from 'noisetile/formats';
import { afterAll, describe, expect, test } from 'vitest';
import { flipped, largestGap, lopsided, widened } from './images.js';
import { PNG_KINDS, samplePng } from './png-kinds.js';

const folder = mkdtempSync(join(tmpdir(), 'noisetile-readers-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Runs a tool on a file, and fails if the tool does. */
function run(tool, args, name, bytes) {
  writeFileSync(join(folder, name), bytes);
  return execFileSync(tool, [...args, name], { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 });
}

/** The values that OpenImageIO reads, top row first, with integers scaled to 0..1 and alpha left straight. */
function readWithOiio(name, bytes) {
  const dump = run('oiiotool', ['--no-autopremult', '--dumpdata'], name, bytes);
  const lines = [...dump.matchAll(/Pixel \(\d+, \d+\): (?:.*\()?([^()\n]*)/g)];
  return lines.flatMap(([, values]) => values.trim().split(' ').map(Number));
}

/** OpenImageIO prints nine decimals, which tell floats apart from 1/8 up. */
function awayFromZero(image) {
  return { ...image, data: image.data.map((value, at) => (at % 3 ? 1 : -40) * (value + 0.2)) };
}

describe.each([1, 2, 3, 4])('%i channels', (channels) => {
  const image = lopsided(23, 37, channels);
  const stored = channels === 2 ? 3 : channels;
  const upright = (source) => flipped(widened(source, stored), 23 * stored);

  test.each([8, 16])('a PNG of %i bits passes pngcheck, and oiiotool reads it within half a step', (bits) => {
    const file = encodePng(image, { bits });
    expect(run('pngcheck', [], 'a.png', file)).toMatch(/^OK: a.png \(23x37/);
    expect(largestGap(readWithOiio('a.png', file), upright(image))).toBeLessThan(
      0.5 / (2 ** bits - 1) + 1e-6,
    );
  });

  test('oiiotool reads a float EXR exactly', () => {
    const wide = awayFromZero(image);
    expect(readWithOiio('a.exr', encodeExr(wide)).map(Math.fround)).toEqual(upright(wide));
  });

  test('oiiotool reads a half EXR within half a step', () => {
    const read = readWithOiio('a.exr', encodeExr(image, { bits: 16 }));
    expect(largestGap(read, upright(image))).toBeLessThan(2 ** -12 + 1e-9);
  });
});

test('an EXR too small to compress is read too', () => {
  expect(readWithOiio('a.exr', encodeExr({ width: 1, height: 1, data: [0.25] }))).toEqual([0.25]);
});

test('files of several bands hold the same picture', () => {
  const image = lopsided(700, 1100, 3);
  const png = encodePng(image, { bits: 16 });
  expect(run('pngcheck', [], 'big.png', png)).toMatch(/^OK/);
  expect(
    run('oiiotool', ['--fail', '8e-6', '--warn', '1', '--diff', 'big.png'], 'big.exr', encodeExr(image)),
  ).toContain('PASS');
});

test.each([
  [16, '16-bit floating-point'],
  [32, '32-bit floating-point'],
])('exrheader accepts %i bits with ZIP', (bits, type) => {
  const header = run('exrheader', [], 'a.exr', encodeExr(lopsided(23, 37, 4), { bits }));
  for (const part of [`A, ${type}`, `R, ${type}`, 'zip, multi-scanline blocks', '(0 0) - (22 36)']) {
    expect(header).toContain(part);
  }
  expect(header).not.toContain('incomplete');
});

test('colour is tagged sRGB and survives alpha 0 in a PNG', () => {
  const clear = { width: 1, height: 1, data: [1, 0.0331048, 0, 0], content: 'color' } as const;
  expect(run('pngcheck', ['-v'], 'a.png', encodePng(clear))).toContain('chunk sRGB');
  expect(largestGap(readWithOiio('a.png', encodePng(clear)), [1, 0.2, 0, 0])).toBeLessThan(1e-6);
});

test.each([16, 32])('colour in an EXR of %i bits is premultiplied, and data is not', (bits) => {
  const texel = { width: 1, height: 1, data: [1, 0.5, 0.25, 0.5] };
  expect(readWithOiio('a.exr', encodeExr({ ...texel, content: 'color' }, { bits }))).toEqual([
    0.5, 0.25, 0.125, 0.5,
  ]);
  expect(readWithOiio('a.exr', encodeExr(texel, { bits }))).toEqual(texel.data);
});

test('an animated PNG passes pngcheck, and shows its first frame where animation is unknown', () => {
  const image = lopsided(6, 5, 1, { depth: 3 });
  expect(run('pngcheck', [], 'a.png', encodeApng(image))).toMatch(/^OK/);
  const first = flipped(image.data.subarray(0, 30), 6);
  expect(largestGap(readWithOiio('a.png', encodeApng(image)), first)).toBeLessThan(0.501 / 255);
});

test.each(PNG_KINDS)('decodePng agrees with oiiotool on $name', (kind) => {
  const { file } = samplePng(kind, 19, 11);
  const { data, channels } = decodePng(file);
  const theirs = readWithOiio('kind.png', file);
  const greyAndAlpha = theirs.length === 19 * 11 * 2;
  const ours = flipped(data, 19 * channels).filter((_, at) => !greyAndAlpha || at % 4 > 1);
  expect(largestGap(ours, theirs)).toBeLessThan(1e-6);
});
