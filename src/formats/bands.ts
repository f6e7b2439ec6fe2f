import { fail } from '../error.js';
import { floatsOf, type Layout, type SourceImage } from '../image/layout.js';
import { concat, type Bytes } from './bytes.js';

/** Whole rows of one slice, lowest first, as a `region` bake returns them. */
export interface Band {
  /** The lowest row's number in the whole image. */
  readonly y: number;
  readonly data: Float32Array;
}

/** A band as the file will hold it: plain data, which can pass between threads. */
export interface EncodedBand {
  readonly bytes: Bytes;
  readonly rows: number;
  /** Of the bytes before compression, where the format keeps one sum across bands. */
  readonly checksum?: number;
}

/** Writes one file as a stream of bands: `head()`, then `append(encode(band))` for each band from the top. */
export interface BandEncoder {
  /** The start of the file. Write it again after the last band: its length stays, but it may hold an index. */
  head(): Bytes;
  /** The costly step. It keeps no state, so an equal encoder on another thread can do it, in any order. */
  encode(band: Band): EncodedBand;
  /** The bytes that follow next in the file. With the last band they end it. */
  append(band: EncodedBand): Uint8Array[];
}

/** The height of an OpenEXR block. */
export const BLOCK_ROWS = 16;

/** Cuts a slice into bands of about `values` numbers each and a multiple of `block` rows, from the top down. */
export function planBands({ width, height, channels }: Layout, values = 2 ** 20, block = BLOCK_ROWS) {
  const step = block * Math.max(1, Math.floor(values / (width * channels * block)));
  const bands: { y: number; rows: number }[] = [];
  for (let top = height; top > 0; top -= step)
    bands.push({ y: Math.max(0, top - step), rows: Math.min(step, top) });
  return bands;
}

/** The bands of an image that is in memory, in the order of the file. */
export function* bandsOf(layout: Layout, data: Float32Array): Generator<Band> {
  const rowLength = layout.width * layout.channels;
  for (let z = 0; z < layout.depth; z++) {
    for (const { y, rows } of planBands(layout)) {
      const start = (z * layout.height + y) * rowLength;
      yield { y, data: data.subarray(start, start + rows * rowLength) };
    }
  }
}

export function rowsIn({ data }: Band, { width, channels }: Layout): number {
  const rows = data.length / (width * channels);
  if (Number.isInteger(rows) && rows > 0) return rows;
  return fail('band.data', `${data.length} values are not whole rows of ${width * channels}`);
}

/** Runs a whole image through `encoder`. */
export function encodeWhole(image: SourceImage, layout: Layout, encoder: BandEncoder): Bytes {
  const body = [...bandsOf(layout, floatsOf(image))].flatMap((band) => encoder.append(encoder.encode(band)));
  return concat([encoder.head(), ...body]);
}

/** Refuses a volume or a loop where a format holds one picture. */
export function requireFlat({ depth }: Layout, format: string): void {
  if (depth === 1) return;
  fail('image.depth', `${format} holds one slice, not ${depth}; use spriteSheet, encodeApng or encodeKtx2`);
}
