import { Deflate as Deflater } from 'fflate';
import { bigEndian, concat, type Bytes } from './bytes.js';

/**
 * Compresses to raw deflate blocks that end on a byte and are not marked final (a sync flush).
 * Such pieces can be made apart and then joined into one zlib stream.
 */
export type Deflate = (data: Uint8Array) => Uint8Array;

export const portableDeflate: Deflate = (data) => {
  const parts: Uint8Array[] = [];
  // Filtered noise has few long repeats, so a deeper search costs time and saves little.
  const deflater = new Deflater({ level: 3 }, (part) => parts.push(part));
  deflater.push(data);
  deflater.flush(true);
  return concat(parts);
};

export const ZLIB_START = [0x78, 0x5e];

/** Closes a zlib stream: an empty final block, then the checksum of all that was compressed. */
export function zlibEnd(checksum: number): Bytes {
  return concat([[0x03, 0x00], bigEndian(checksum)]);
}

const ADLER_PRIME = 65521;

/** The Adler-32 checksum (RFC 1950). */
export function adler32(data: Uint8Array): number {
  let low = 1;
  let high = 0;
  for (let at = 0; at < data.length;) {
    // 2048 bytes cannot carry the sums past 31 bits.
    for (const end = Math.min(at + 2048, data.length); at < end; at++) {
      low += data[at];
      high += low;
    }
    low %= ADLER_PRIME;
    high %= ADLER_PRIME;
  }
  return high * 65536 + low;
}

/** The checksum of two pieces in a row, from the checksum of each and the length of the second. */
export function joinAdler32(first: number, second: number, secondLength: number): number {
  const carried = (first & 0xffff) - 1 + ADLER_PRIME;
  const low = (carried + (second & 0xffff)) % ADLER_PRIME;
  const high = ((first >>> 16) + (second >>> 16) + (secondLength % ADLER_PRIME) * carried) % ADLER_PRIME;
  return high * 65536 + low;
}
