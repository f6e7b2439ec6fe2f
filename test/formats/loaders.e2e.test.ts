import { createMips } from 'noisetile';
import { encodeApng, encodeExr, encodeKtx2, encodePng } from 'noisetile/formats';
import { describe, expect, test } from 'vitest';
import { linearToSrgb } from '../../src/image/srgb.js';
import { usePage } from '../support/page.js';
import { flipped, largestGap, lopsided, widened } from './images.js';

const page = usePage();

/** Loads a file with three.js's own loader, and returns the texels that a shader gets from one level. */
const sample = (format, file, level = 0) =>
  page.run(
    async (...args) => (await import('./three-loaders.js')).loadAndSample(...args),
    format,
    file,
    level,
  );

describe.each([1, 2, 3, 4])('three.js shows %i channels the way they lie in memory', (channels) => {
  const image = lopsided(13, 21, channels);
  const grey = [...image.data].flatMap((value) => [value, value, value, 1]);
  test.each([
    ['png', encodePng, 8, 0.501 / 255],
    ['exr', encodeExr, 16, 2 ** -12],
    ['exr', encodeExr, 32, 0],
    ['ktx2', encodeKtx2, 8, 0.501 / 255],
    ['ktx2', encodeKtx2, 16, 2 ** -12],
    ['ktx2', encodeKtx2, 32, 0],
  ])('%s %#', async (format, encode, bits, tolerance) => {
    const expected = channels === 1 && format !== 'ktx2' ? grey : widened(image, 4);
    const { data } = await sample(format, encode(image, { bits }));
    expect(largestGap(data, expected)).toBeLessThanOrEqual(tolerance);
  });
});

test('a KTX2 mip chain loads whole', async () => {
  const image = lopsided(12, 7, 4);
  const file = encodeKtx2(image, { bits: 32, mips: true });
  for (const [level, { data }] of createMips(image).entries()) {
    expect((await sample('ktx2', file, level)).data).toEqual(data);
  }
});

test('a KTX2 volume loads as a 3D texture', async () => {
  const image = lopsided(5, 4, 4, { depth: 3 });
  expect((await sample('ktx2', encodeKtx2(image, { bits: 32 }))).data).toEqual(image.data);
});

test('KTX2 colour is sRGB and survives alpha 0, and data has no colour space', async () => {
  const clear = { width: 1, height: 1, data: [1, 0.2159, 0.05, 0] };
  const color = await sample('ktx2', encodeKtx2({ ...clear, content: 'color' }));
  expect(color.colorSpace).toBe('srgb');
  expect(largestGap(color.data.map(linearToSrgb), clear.data.map(linearToSrgb))).toBeLessThan(0.5 / 255);
  expect((await sample('ktx2', encodeKtx2(clear))).colorSpace).toBe('');
});

test("the browser's own decoder plays an animated PNG for ever", async () => {
  const image = lopsided(6, 5, 3, { depth: 4 });
  const played = await page.run(async (data) => {
    const decoder = new ImageDecoder({ data, type: 'image/png' });
    await Promise.all([decoder.completed, decoder.tracks.ready]);
    const { frameCount, repetitionCount } = decoder.tracks.selectedTrack;
    const context = new OffscreenCanvas(6, 5).getContext('2d');
    const bytes = [];
    for (let frameIndex = 0; frameIndex < frameCount; frameIndex++) {
      context.drawImage((await decoder.decode({ frameIndex })).image, 0, 0);
      bytes.push(...context.getImageData(0, 0, 6, 5).data);
    }
    return { bytes, repetitionCount };
  }, encodeApng(image));
  expect(played.repetitionCount).toBe(Infinity);
  expect(flipped(played.bytes, 24, 5)).toEqual(widened(image, 4).map((value) => Math.round(255 * value)));
});

test('the encoders give the same bytes in a page as in Node', async () => {
  const image = lopsided(9, 20, 3, { content: 'color' });
  const files = await page.run(async (source) => {
    const formats = await import('noisetile/formats');
    const png = formats.encodePng(source);
    return [
      png,
      formats.encodeExr(source),
      formats.encodeKtx2(source),
      formats.encodePng(formats.decodePng(png)),
    ];
  }, image);
  expect(files).toEqual([encodePng(image), encodeExr(image), encodeKtx2(image), encodePng(image)]);
});
