import { fail } from '../error.js';
import { checkKeys } from '../graph/suggest.js';
import { layoutOf, type Layout, type SourceImage } from '../image/layout.js';
import { encodeWhole, rowsIn, type BandEncoder } from './bands.js';
import { checkBits } from './bits.js';
import { bytesOf, type Bytes } from './bytes.js';
import { createQuantizer, QUANTIZE_KEYS, type QuantizeOptions } from './quantize.js';

/** A height map for terrain tools: no header, little-endian 16-bit integers, top row first. */
export function encodeR16(image: SourceImage, options: QuantizeOptions = {}): Bytes {
  checkKeys(options, QUANTIZE_KEYS);
  const layout = layoutOf(image);
  return encodeWhole(image, layout, createRawEncoder(layout, { ...options, bits: 16 }));
}

/** The values as they are: no header, little-endian floats, top row first, channels interleaved. */
export function encodeF32(image: SourceImage): Bytes {
  const layout = layoutOf(image);
  return encodeWhole(image, layout, createRawEncoder(layout, { bits: 32 }));
}

/** Streams an `.r16` (16 bits) or an `.f32` (32 bits) file. The slices of a volume follow each other. */
export function createRawEncoder(
  layout: Layout,
  options: QuantizeOptions & { readonly bits: 16 | 32 },
): BandEncoder {
  const { bits } = options;
  checkBits(bits, [16, 32], 'a raw file');
  if (bits === 16 && layout.channels > 1) {
    fail('', `a 16-bit raw file holds one channel, not ${layout.channels}; use a 16-bit PNG or .f32`);
  }
  const quantize = bits === 16 ? createQuantizer(layout, bits, options) : undefined;
  const rowLength = layout.width * layout.channels;

  return {
    head: () => new Uint8Array(0),
    append: ({ bytes }) => [bytes],
    encode(band) {
      const rows = rowsIn(band, layout);
      const samples = new (quantize ? Uint16Array : Float32Array)(band.data.length);
      for (let y = 0; y < rows; y++) {
        const row = band.data.subarray(y * rowLength, (y + 1) * rowLength);
        const target = samples.subarray((rows - 1 - y) * rowLength);
        if (target instanceof Uint16Array) quantize?.(row, band.y + y, target, 1);
        else target.set(row);
      }
      return { bytes: bytesOf(samples), rows };
    },
  };
}
