import * as ktx from 'ktx-parse';
import { createMips } from 'noisetile';
import { encodeKtx2 } from 'noisetile/formats';
import { expect, test } from 'vitest';
import { flipped, lopsided } from './images.js';

const floats = (level) => [...new Float32Array(level.levelData.slice().buffer)];

test('an array keeps its layers at every level, and a volume halves them', () => {
  const image = lopsided(8, 5, 2, { depth: 4 });
  for (const layers of [false, true]) {
    const file = ktx.read(encodeKtx2(image, { bits: 32, mips: true, layers }));
    expect([file.pixelDepth, file.layerCount, file.levelCount]).toEqual(layers ? [0, 4, 4] : [4, 0, 4]);
    expect(file.keyValue.KTXorientation).toBe(layers ? 'ru' : 'ruo');
    expect(file.levels.map(floats)).toEqual(createMips(image, { layers }).map(({ data }) => [...data]));
  }
});

test('topDown stores the top row of each slice first, and says so', () => {
  const image = lopsided(3, 4, 1, { depth: 2 });
  const file = ktx.read(encodeKtx2(image, { bits: 32, topDown: true }));
  expect(file.keyValue.KTXorientation).toBe('rdi');
  expect(flipped(floats(file.levels[0]), 3, 4)).toEqual([...image.data]);
});

test('grey colour becomes opaque sRGB, with its mips averaged in linear light', () => {
  const file = ktx.read(encodeKtx2({ width: 2, height: 1, data: [0, 1], content: 'color' }, { mips: true }));
  expect(file.vkFormat).toBe(ktx.VK_FORMAT_R8G8B8A8_SRGB);
  expect(file.levels.flatMap(({ levelData }) => [...levelData])).toEqual([
    0, 0, 0, 255, 255, 255, 255, 255, 188, 188, 188, 255,
  ]);
});

test.each([
  [8, [0x00, 0x01, 0x02, 0x1f], 0, 255],
  [16, [0xc0, 0xc1, 0xc2, 0xcf], 0xbf800000 | 0, 0x3f800000],
])('the descriptor of %i-bit colour follows the Data Format Specification', (bits, types, lower, upper) => {
  const image = lopsided(1, 1, 4, { content: 'color' });
  const [{ samples, bytesPlane }] = ktx.read(encodeKtx2(image, { bits })).dataFormatDescriptor;
  expect(bytesPlane[0]).toBe(bits / 2);
  expect(samples).toMatchObject(
    types.map((channelType, index) => ({
      ...{ channelType, bitOffset: index * bits, bitLength: bits - 1 },
      ...{ sampleLower: lower, sampleUpper: upper },
    })),
  );
});
