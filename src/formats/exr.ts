import { fail } from '../error.js';
import { checkKeys } from '../graph/suggest.js';
import { layoutOf, type Layout, type SourceImage } from '../image/layout.js';
import { BLOCK_ROWS, encodeWhole, requireFlat, rowsIn, type BandEncoder } from './bands.js';
import { checkBits } from './bits.js';
import { ascii, bytesOf, concat, type Bytes } from './bytes.js';
import { adler32, portableDeflate, ZLIB_START, zlibEnd, type Deflate } from './deflate.js';
import { toHalf } from './half.js';

export interface ExrOptions {
  /** 16 for half floats, 32 for floats. Default 32. */
  readonly bits?: 16 | 32;
  /** A faster or tighter compressor than the portable one. */
  readonly deflate?: Deflate;
}

/** The file's channels for each channel count, in the alphabetical order that OpenEXR requires. */
const CHANNEL_NAMES = ['Y', 'BGR', 'BGR', 'ABGR'];

/**
 * An upright, ZIP-compressed OpenEXR file: Y, RGB (blue is 0 for two channels) or RGBA. Colour is multiplied by its
 * alpha, as the format requires. All other values are stored as they are.
 */
export function encodeExr(image: SourceImage, options: ExrOptions = {}): Bytes {
  checkKeys(options, ['bits', 'deflate']);
  const layout = layoutOf(image);
  return encodeWhole(image, layout, createExrEncoder(layout, options));
}

/** Streams an OpenEXR file. */
export function createExrEncoder(layout: Layout, options: ExrOptions = {}): BandEncoder {
  const { bits = 32, deflate = portableDeflate } = options;
  checkBits(bits, [16, 32], 'OpenEXR');
  requireFlat(layout, 'an OpenEXR file');
  const header = writeHeader(layout, bits);
  const offsets = new BigUint64Array(Math.ceil(layout.height / BLOCK_ROWS));
  let position = header.length + offsets.byteLength;
  let blocksDone = 0;

  return {
    head: () => concat([header, bytesOf(offsets)]),
    encode(band) {
      const rows = rowsIn(band, layout);
      const firstLine = layout.height - band.y - rows;
      if (firstLine % BLOCK_ROWS || (band.y > 0 && rows % BLOCK_ROWS)) {
        fail('band', `cut OpenEXR bands every ${BLOCK_ROWS} rows, or a multiple, counting from the top`);
      }
      const rowLength = layout.width * layout.channels;
      const parts: Uint8Array[] = [];
      for (let top = rows; top > 0; top -= BLOCK_ROWS) {
        const block = band.data.subarray(Math.max(0, top - BLOCK_ROWS) * rowLength, top * rowLength);
        const packed = zip(toScanlines(block, layout, bits), deflate);
        parts.push(ints(firstLine + rows - top, packed.length), packed);
      }
      return { bytes: concat(parts), rows };
    },
    append({ bytes }) {
      const view = new DataView(bytes.buffer, bytes.byteOffset);
      for (let at = 0; at < bytes.length; at += 8 + view.getInt32(at + 4, true)) {
        offsets[blocksDone++] = BigInt(position + at);
      }
      position += bytes.length;
      return [bytes];
    },
  };
}

function writeHeader({ width, height, channels }: Layout, bits: number): Bytes {
  const MAGIC = 20000630;
  const ZIP = 3;
  const TOP_DOWN = 0;
  const pixelType = bits === 16 ? 1 : 2;
  const list = [...CHANNEL_NAMES[channels - 1]].flatMap((name) => [
    ascii(`${name}\0`),
    ints(pixelType, 0, 1, 1),
  ]);
  const window = ints(0, 0, width - 1, height - 1);
  const attributes: [name: string, type: string, value: ArrayLike<number>][] = [
    ['channels', 'chlist', concat([...list, [0]])],
    ['compression', 'compression', [ZIP]],
    ['dataWindow', 'box2i', window],
    ['displayWindow', 'box2i', window],
    ['lineOrder', 'lineOrder', [TOP_DOWN]],
    ['pixelAspectRatio', 'float', bytesOf(Float32Array.of(1))],
    ['screenWindowCenter', 'v2f', bytesOf(Float32Array.of(0, 0))],
    ['screenWindowWidth', 'float', bytesOf(Float32Array.of(1))],
  ];
  const body = attributes.flatMap(([name, type, value]) => [
    ascii(`${name}\0${type}\0`),
    ints(value.length),
    value,
  ]);
  return concat([ints(MAGIC, 2), ...body, [0]]);
}

/** Reorders rows from the top down, and within a row channel by channel. */
function toScanlines(block: Float32Array, { width, channels, content }: Layout, bits: number): Bytes {
  const sources = [...CHANNEL_NAMES[channels - 1]].map((name) => (name === 'Y' ? 0 : 'RGBA'.indexOf(name)));
  const samples = new (bits === 16 ? Uint16Array : Float32Array)((block.length / channels) * sources.length);
  let at = 0;
  for (let row = block.length - width * channels; row >= 0; row -= width * channels) {
    for (const source of sources) {
      const premultiplied = content === 'color' && channels === 4 && source < 3;
      for (let x = 0; x < width; x++) {
        const texel = row + x * channels;
        const straight = source < channels ? block[texel + source] : 0;
        const value = premultiplied ? straight * block[texel + 3] : straight;
        samples[at++] = bits === 16 ? toHalf(value) : value;
      }
    }
  }
  return bytesOf(samples);
}

/** Even bytes, then odd bytes, as differences, deflated. Readers take a block that is no shorter as raw. */
function zip(raw: Bytes, deflate: Deflate): Bytes {
  const deltas = new Uint8Array(raw.length);
  for (let parity = 0, at = 0, previous = 128; parity < 2; parity++) {
    for (let from = parity; from < raw.length; from += 2) {
      deltas[at++] = raw[from] - previous + 128;
      previous = raw[from];
    }
  }
  const packed = concat([ZLIB_START, deflate(deltas), zlibEnd(adler32(deltas))]);
  return packed.length < raw.length ? packed : raw;
}

function ints(...values: number[]): Bytes {
  return bytesOf(Int32Array.from(values));
}
