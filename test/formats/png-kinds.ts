import { deflateSync } from 'node:zlib';
import { bigEndian } from '../../src/formats/bytes.js';
import { SIGNATURE, writeChunk } from '../../src/formats/png/chunks.js';

/** The pass that each texel of an 8 × 8 block belongs to. */
const ADAM7 = [
  '16462646',
  '77777777',
  '56565656',
  '77777777',
  '36463646',
  '77777777',
  '56565656',
  '77777777',
];

const TYPES = [
  { name: 'grey', colorType: 0, samples: 1, depths: [1, 2, 4, 8, 16], alphas: [false, true] },
  { name: 'RGB', colorType: 2, samples: 3, depths: [8, 16], alphas: [false, true] },
  { name: 'palette', colorType: 3, samples: 1, depths: [1, 2, 4, 8], alphas: [false, true] },
  { name: 'grey and alpha', colorType: 4, samples: 2, depths: [8, 16], alphas: [false] },
  { name: 'RGBA', colorType: 6, samples: 4, depths: [8, 16], alphas: [false] },
];

/** Every kind of PNG that the standard allows. */
export const PNG_KINDS = TYPES.flatMap(({ name, depths, alphas, ...type }) =>
  depths.flatMap((bits) =>
    alphas.flatMap((tRNS) =>
      [false, true].map((interlaced) => ({
        ...{ ...type, bits, tRNS, interlaced },
        name: `${bits}-bit ${name}${tRNS ? ' with tRNS' : ''}${interlaced ? ', interlaced' : ''}`,
      })),
    ),
  ),
);

export function pngOf(chunks: [string, ArrayLike<number>][]) {
  const framed = [...chunks, ['IEND', []]].flatMap(([type, data]) => writeChunk(type, Uint8Array.from(data)));
  return Buffer.concat([Uint8Array.from(SIGNATURE), ...framed]);
}

/** A file of one kind, with every filter in turn, and the values in 0..1 that it shows, top row first. */
export function samplePng({ colorType, samples, bits, tRNS, interlaced }, width, height) {
  const max = 2 ** bits - 1;
  const count = (length) => Array.from({ length }, (_, index) => index);
  const texel = (x, y) =>
    count(samples).map((c) => (x * 7919 + y * y * 104729 + x * y * 31 + c * 5003) % (max + 1));
  const palette = count(Math.min(max + 1, 256)).map((index) => [index, 255 - index, (index * 7) % 256]);
  const key = texel(0, 0);

  const lines = (interlaced ? [...'1234567'] : ['']).flatMap((pass) => {
    const inPass = (y) => count(width).filter((x) => !pass || ADAM7[y % 8][x % 8] === pass);
    const rows = count(height).map((y) =>
      pack(
        inPass(y).flatMap((x) => texel(x, y)),
        bits,
      ),
    );
    const step = Math.ceil((samples * bits) / 8);
    return rows
      .filter((row) => row.length)
      .flatMap((row, y, all) => filter((y + bits) % 5, row, all[y - 1], step));
  });
  const file = pngOf([
    ['IHDR', [...bigEndian(width, height), bits, colorType, 0, 0, Number(interlaced)]],
    ...(colorType === 3 ? [['PLTE', palette.flat()]] : []),
    ...(tRNS ? [['tRNS', colorType === 3 ? [51] : pack(key, 16)]] : []),
    ['IDAT', deflateSync(Uint8Array.from(lines))],
  ]);

  const shown = (stored) => {
    if (colorType === 3)
      return [...palette[stored[0]], ...(tRNS ? [stored[0] ? 255 : 51] : [])].map((v) => v / 255);
    const unit = [...stored, ...(tRNS ? [`${stored}` === `${key}` ? 0 : max] : [])].map(
      (value) => value / max,
    );
    return unit.length === 2 ? [unit[0], unit[0], ...unit] : unit;
  };
  return { file, values: count(height).flatMap((y) => count(width).flatMap((x) => shown(texel(x, y)))) };
}

function pack(samples, bits) {
  const digits = samples.map((sample) => sample.toString(2).padStart(bits, '0')).join('');
  return (digits.match(/.{1,8}/g) ?? []).map((byte) => parseInt(byte.padEnd(8, '0'), 2));
}

function filter(type, row, above = [], step) {
  const filtered = row.map((byte, at) => {
    const [a, b, c] = [row[at - step] ?? 0, above[at] ?? 0, above[at - step] ?? 0];
    const [nearest] = [a, b, c].sort((p, q) => Math.abs(a + b - c - p) - Math.abs(a + b - c - q));
    return byte - [0, a, b, (a + b) >> 1, nearest][type];
  });
  return [type, ...filtered];
}
