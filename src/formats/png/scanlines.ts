import { Unzlib } from 'fflate';
import { damaged } from './chunks.js';
import { unfilterRow } from './filters.js';

export interface Header {
  readonly width: number;
  readonly height: number;
  readonly bits: number;
  /** Samples to a texel: 1 with a palette. */
  readonly samples: number;
  readonly interlaced: boolean;
}

/** Each pass as its first column, first row, column step and row step. */
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** Inflates, unfilters and unpacks the picture into integer samples, lowest row first. */
export function readSamples(header: Header, compressed: Uint8Array): Uint16Array {
  const { width, height, bits, samples } = header;
  const passes = listPasses(header);
  const lines = inflate(
    compressed,
    passes.reduce((sum, { rows, rowLength }) => sum + rows * (1 + rowLength), 0),
  );
  const result = new Uint16Array(width * height * samples);
  const step = Math.ceil((samples * bits) / 8);
  let at = 0;
  for (const { left, top, xStep, yStep, rowLength } of passes) {
    let [row, above] = [0, 1].map(() => new Uint8Array(step + rowLength));
    for (let y = top; y < height; y += yStep, at += 1 + rowLength) {
      row.set(lines.subarray(at + 1, at + 1 + rowLength), step);
      unfilterRow(lines[at], row, above, step);
      for (let x = left, bit = step * 8; x < width; x += xStep) {
        const texel = ((height - 1 - y) * width + x) * samples;
        for (let sample = 0; sample < samples; sample++, bit += bits)
          result[texel + sample] = unpack(row, bit, bits);
      }
      [row, above] = [above, row];
    }
  }
  return result;
}

/** The passes that hold any texel: one, or up to seven when interlaced. */
function listPasses({ width, height, bits, samples, interlaced }: Header) {
  return (interlaced ? ADAM7 : [[0, 0, 1, 1]])
    .filter(([left, top]) => left < width && top < height)
    .map(([left, top, xStep, yStep]) => {
      const rowLength = Math.ceil((Math.ceil((width - left) / xStep) * samples * bits) / 8);
      return { left, top, xStep, yStep, rowLength, rows: Math.ceil((height - top) / yStep) };
    });
}

function unpack(row: Uint8Array, bit: number, bits: number): number {
  const byte = bit >>> 3;
  if (bits === 16) return (row[byte] << 8) | row[byte + 1];
  return (row[byte] >> (8 - bits - (bit & 7))) & ((1 << bits) - 1);
}

/** Inflates `length` bytes, a little at a time, so that a file that expands without end costs nothing more. */
function inflate(compressed: Uint8Array, length: number): Uint8Array {
  const PIECE = 2 ** 16;
  const result = new Uint8Array(length);
  let filled = 0;
  const inflater = new Unzlib((part) => {
    result.set(part.subarray(0, length - filled), filled);
    filled += part.length;
  });
  try {
    for (let at = 0; at < compressed.length && filled < length; at += PIECE) {
      inflater.push(compressed.subarray(at, at + PIECE), at + PIECE >= compressed.length);
    }
  } catch {
    damaged('data that cannot be decompressed');
  }
  return filled < length ? damaged('fewer texels than its size says') : result;
}
