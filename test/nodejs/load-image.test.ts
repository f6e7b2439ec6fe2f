import { compare, srgbToLinear } from 'noisetile';
import { encodeExr, encodePng } from 'noisetile/formats';
import { loadImage, loadRecipe } from 'noisetile/node';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { lopsided } from '../formats/images.js';
import { useFolder } from '../support/folder.js';

const folder = useFolder();

/** The name says nothing of the format. */
function load(bytes, options?) {
  folder.write('picture', bytes);
  return loadImage(folder.path('picture'), options);
}

const errorOf = async (bytes, expected, options?) => compare(await load(bytes, options), expected).maxError;
const sharpOf = (image) => sharp(encodePng(image));

test.each([
  ['JPEG', 3, (photo) => photo.jpeg({ quality: 100, chromaSubsampling: '4:4:4' }), 0.02],
  ['grey JPEG', 1, (photo) => photo.toColourspace('b-w').jpeg({ quality: 100 }), 0.01],
  ['WebP', 3, (photo) => photo.webp({ lossless: true }), 0.002],
  ['WebP with alpha', 4, (photo) => photo.webp({ lossless: true, exact: true }), 0.002],
])('%s is upright, and colour unless it is said to be data', async (_, channels, encode, tolerance) => {
  const image = lopsided(24, 17, channels);
  const file = await encode(sharpOf(image)).toBuffer();
  expect(await errorOf(file, image, { content: 'data' })).toBeLessThan(tolerance);
  const linear = image.data.map((value, at) => (at % channels < 3 ? srgbToLinear(value) : value));
  expect(await errorOf(file, { ...image, data: linear })).toBeLessThan(2.3 * tolerance);
});

test('a photo taken on its side is turned as its EXIF orientation says', async () => {
  const image = lopsided(24, 16, 3);
  const onItsSide = sharpOf(image).rotate(-90).withMetadata({ orientation: 6 });
  const file = await onItsSide.jpeg({ quality: 100, chromaSubsampling: '4:4:4' }).toBuffer();
  expect(await sharp(file).metadata()).toMatchObject({ width: 16, orientation: 6 });
  expect(await errorOf(file, image, { content: 'data' })).toBeLessThan(0.02);
});

test('a photo in Display P3 is converted to sRGB', async () => {
  const orange = { width: 8, height: 8, data: Array(64).fill([0.8, 0.2, 0.05]).flat(), content: 'color' };
  const file = await sharpOf(orange).withIccProfile('p3').webp({ lossless: true }).toBuffer();
  expect(await errorOf(file, orange)).toBeLessThan(0.015);
});

test.each([
  [1, 'data'],
  [3, 'color'],
  [4, 'color'],
])('an OpenEXR file of %i channels comes back as %s', async (channels, content) => {
  const image = lopsided(9, 20, channels, { content });
  expect((await load(encodeExr(image))).content).toBe(content);
  expect(await errorOf(encodeExr(image), image)).toBeLessThan(1e-6);
});

test.each([[[-0.6, 0, 0.8]], [[0.2, 0.5, 0.9]]])(
  'the OpenEXR normal %j is read as a unit vector',
  async (data) => {
    const texel = { width: 1, height: 1, data };
    expect(
      await errorOf(encodeExr(texel), { ...texel, data: [-0.6, 0, 0.8] }, { content: 'normal' }),
    ).toBeLessThan(1e-6);
  },
);

test('an oversized image is refused by its header', async () => {
  const jpeg = await sharpOf(lopsided(8, 8)).jpeg().toBuffer();
  const frame = jpeg.indexOf(Buffer.of(0xff, 0xc0));
  for (const at of [5, 7]) jpeg.writeUInt16BE(60_000, frame + at);
  const exr = Buffer.from(encodeExr(lopsided(8, 8)));
  for (const at of [29, 33]) exr.writeInt32LE(59_999, exr.indexOf('dataWindow') + at);
  for (const file of [jpeg, exr])
    await expect(load(file)).rejects.toThrow('has 60000 × 60000 texels; the limit');
});

test('a file that is cut short, or is no image, is refused', async () => {
  const image = lopsided(64, 64, 3);
  const half = (file) => file.subarray(0, file.length >> 1);
  await expect(load(half(await sharpOf(image).jpeg().toBuffer()))).rejects.toThrow('this JPEG is damaged');
  await expect(load(half(await sharpOf(image).webp().toBuffer()))).rejects.toThrow('this WebP is damaged');
  await expect(load(half(encodeExr(image)))).rejects.toThrow('cannot decode this OpenEXR file');
  await expect(load('GIF89a')).rejects.toThrow('this is not a PNG, JPEG, WebP or OpenEXR file');
});

test.each([
  [16, 'color', undefined, 1],
  [16, 'color', 'data', 0],
  [16, 'data', undefined, 0],
  [8, 'color', undefined, 0],
])(
  'a grey PNG of %i bits, saved as %s and read as %s, gets %i notes',
  async (bits, saved, content, count) => {
    folder.write('h.png', encodePng(lopsided(4, 4, 1, { content: saved }), { bits }));
    folder.write('a.json', JSON.stringify({ type: 'image', src: 'h.png', content }));
    const notes = [];
    await loadRecipe(folder.path('a.json'), { onNote: (note) => notes.push(note) });
    expect(notes).toEqual(Array(count).fill(expect.stringMatching(/^h.png: .*"content": "data"/)));
  },
);

test('an image in place of a recipe is said to be one', async () => {
  folder.write('photo.png', encodePng(lopsided(4, 4)));
  await expect(loadRecipe(folder.path('photo.png'))).rejects.toThrow('this is an image (PNG), not a recipe');
});
