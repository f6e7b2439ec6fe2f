import { fail, show } from '../../error.js';
import { checkKeys } from '../../graph/suggest.js';
import { layoutOf, type Layout, type SourceImage } from '../../image/layout.js';
import { encodeWhole, requireFlat, rowsIn, type BandEncoder } from '../bands.js';
import { checkBits } from '../bits.js';
import { bigEndian, concat, type Bytes } from '../bytes.js';
import { adler32, joinAdler32, portableDeflate, ZLIB_START, zlibEnd, type Deflate } from '../deflate.js';
import { createQuantizer, QUANTIZE_KEYS, type QuantizeOptions } from '../quantize.js';
import { SIGNATURE, writeChunk } from './chunks.js';
import { filterRow } from './filters.js';

export interface PngOptions extends QuantizeOptions {
  /** Default 8. */
  readonly bits?: 8 | 16;
  /** A faster or tighter compressor than the portable one. */
  readonly deflate?: Deflate;
}

export interface ApngOptions extends PngOptions {
  /** Frames a second. Default 30. */
  readonly fps?: number;
}

/** An upright PNG: grey for one channel, RGB for two (blue is 0) or three, RGBA for four. */
export function encodePng(image: SourceImage, options: PngOptions = {}): Bytes {
  requireFlat(layoutOf(image), 'a still PNG');
  return encodeApng(image, options);
}

/** An animated PNG that shows the slices of `image` in an endless loop. */
export function encodeApng(image: SourceImage, options: ApngOptions = {}): Bytes {
  checkKeys(options, ['bits', ...QUANTIZE_KEYS, 'fps', 'deflate']);
  const layout = layoutOf(image);
  return encodeWhole(image, layout, createPngEncoder(layout, options));
}

/** Streams a PNG, which is animated if `layout` has several slices. */
export function createPngEncoder(layout: Layout, options: ApngOptions = {}): BandEncoder {
  const { bits = 8, fps = 30, deflate = portableDeflate } = options;
  checkBits(bits, [8, 16], 'PNG');
  if (!(fps >= 0.01 && fps <= 1000)) fail('fps', `${show(fps)} is not between 0.01 and 1000`);
  // Two channels are a vector. As grey and alpha, viewers and engines would take the second for opacity.
  const channels = layout.channels === 2 ? 3 : layout.channels;
  const step = (channels * bits) / 8;
  const lineLength = 1 + layout.width * step;
  const quantize = createQuantizer(layout, bits, options);

  return {
    head: () => writeHead(layout, channels, bits),
    append: createAppender(layout, lineLength, fps),
    encode(band) {
      const rows = rowsIn(band, layout);
      const rowLength = layout.width * layout.channels;
      const samples = new Uint16Array(layout.width * channels);
      const lines = new Uint8Array(rows * lineLength);
      let [row, above] = [0, 1].map(() => new Uint8Array(step + layout.width * step));
      for (let line = 0; line < rows; line++) {
        const y = rows - 1 - line;
        quantize(band.data.subarray(y * rowLength), band.y + y, samples, channels);
        storeSamples(samples, bits, row.subarray(step));
        filterRow(row, line > 0 ? above : undefined, step, lines.subarray(line * lineLength));
        [row, above] = [above, row];
      }
      return { bytes: new Uint8Array(deflate(lines)), rows, checksum: adler32(lines) };
    },
  };
}

/** Stores samples as PNG wants them, highest byte first. */
function storeSamples(samples: Uint16Array, bits: number, target: Uint8Array): void {
  if (bits === 8) return target.set(samples);
  for (let at = 0; at < samples.length; at++) {
    target[2 * at] = samples[at] >> 8;
    target[2 * at + 1] = samples[at];
  }
}

function writeHead({ width, height, depth, content }: Layout, channels: number, bits: number): Bytes {
  const colorType = { 1: 0, 3: 2, 4: 6 }[channels] ?? 0;
  // The gamma is for readers that do not know the sRGB chunk.
  const srgb = [...writeChunk('sRGB', Uint8Array.of(0)), ...writeChunk('gAMA', bigEndian(45455))];
  return concat([
    SIGNATURE,
    ...writeChunk('IHDR', bigEndian(width, height), Uint8Array.of(bits, colorType, 0, 0, 0)),
    ...(content === 'color' ? srgb : []),
    ...(depth > 1 ? writeChunk('acTL', bigEndian(depth, 0)) : []),
  ]);
}

/** Joins bands into one zlib stream for each frame, with a chunk for each band. */
function createAppender(
  { width, height, depth }: Layout,
  lineLength: number,
  fps: number,
): BandEncoder['append'] {
  // A frame lasts ticks / ticksPerSecond, both 16-bit.
  const ticks = Number.isInteger(fps) ? 1 : Math.floor(65535 / Math.max(fps, 1));
  const delay = ticks * 65536 + Math.round(ticks * fps);
  let rowsDone = 0;
  let sequence = 0;
  let checksum = 1;
  return (band) => {
    const chunks: Uint8Array[] = [];
    const parts: Uint8Array[] = [band.bytes];
    const firstFrame = rowsDone < height;
    if (rowsDone % height === 0) {
      const replaceAll = new Uint8Array(2);
      if (depth > 1)
        chunks.push(...writeChunk('fcTL', bigEndian(sequence++, width, height, 0, 0, delay), replaceAll));
      parts.unshift(Uint8Array.from(ZLIB_START));
      checksum = 1;
    }
    rowsDone += band.rows;
    checksum = joinAdler32(checksum, band.checksum ?? 1, band.rows * lineLength);
    if (rowsDone % height === 0) parts.push(zlibEnd(checksum));
    chunks.push(
      ...(firstFrame ? writeChunk('IDAT', ...parts) : writeChunk('fdAT', bigEndian(sequence++), ...parts)),
    );
    return rowsDone === height * depth ? [...chunks, ...writeChunk('IEND')] : chunks;
  };
}
