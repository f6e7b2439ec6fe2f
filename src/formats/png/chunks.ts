import { fail } from '../../error.js';
import { ascii, bigEndian } from '../bytes.js';

export const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];

export interface Chunk {
  readonly type: string;
  readonly data: Uint8Array;
}

/** Frames `parts` as one chunk, without copying them. */
export function writeChunk(type: string, ...parts: Uint8Array[]): Uint8Array[] {
  const checked = [ascii(type), ...parts];
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  return [bigEndian(length), ...checked, bigEndian(checked.reduce(crc32, 0))];
}

/** The chunks of a file up to its end mark. Refuses other formats, and files that are cut short or damaged. */
export function readChunks(file: Uint8Array): Chunk[] {
  if (SIGNATURE.some((byte, at) => file[at] !== byte))
    fail('', 'this is not a PNG file; save the image as PNG');
  const view = viewOf(file);
  const chunks: Chunk[] = [];
  for (let at = SIGNATURE.length; chunks.at(-1)?.type !== 'IEND';) {
    const end = at + 8 + (at + 4 <= file.length ? view.getUint32(at) : 0);
    if (end + 4 > file.length)
      fail('', `this PNG is cut short after ${file.length} bytes; save or copy it again`);
    if (crc32(0, file.subarray(at + 4, end)) !== view.getUint32(end))
      damaged(`a bad checksum at byte ${end}`);
    chunks.push({
      type: String.fromCharCode(...file.subarray(at + 4, at + 8)),
      data: file.subarray(at + 8, end),
    });
    at = end + 4;
  }
  return chunks;
}

export function damaged(sign: string): never {
  return fail('', `this PNG is damaged: it has ${sign}; save or copy it again`);
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

const CRC_TABLE = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = (byte >>> 1) ^ (byte & 1 ? 0xedb88320 : 0);
  return byte;
});

/** Continues the CRC-32 `previous` over `data`. */
function crc32(previous: number, data: Uint8Array): number {
  let crc = ~previous;
  for (let at = 0; at < data.length; at++) crc = CRC_TABLE[(crc ^ data[at]) & 0xff] ^ (crc >>> 8);
  return ~crc >>> 0;
}
