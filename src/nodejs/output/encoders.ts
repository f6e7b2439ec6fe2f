import { constants, deflateRawSync } from 'node:zlib';
import type { BandEncoder } from '../../formats/bands.js';
import type { Deflate } from '../../formats/deflate.js';
import { createExrEncoder } from '../../formats/exr.js';
import { createPngEncoder } from '../../formats/png/encode.js';
import type { QuantizeOptions } from '../../formats/quantize.js';
import { createRawEncoder } from '../../formats/raw.js';
import type { Layout } from '../../image/layout.js';
import type { FileFormat } from './options.js';

/** How a file is encoded, as plain data, from which any thread can make an equal encoder. */
export interface Encoding extends QuantizeOptions {
  readonly format: FileFormat;
  readonly bits: 8 | 16 | 32;
  readonly quality?: number;
  readonly fps?: number;
  readonly layout: Layout;
}

/** For the formats that stream. */
export function createEncoder({ format, layout, bits, ...options }: Encoding): BandEncoder {
  if (format === 'exr') return createExrEncoder(layout, { bits: bits as 16 | 32, deflate });
  if (format === 'r16' || format === 'f32')
    return createRawEncoder(layout, { ...options, bits: bits as 16 | 32 });
  return createPngEncoder(layout, { ...options, bits: bits as 8 | 16, deflate });
}

/** Grainy pictures pack best, and fastest, as runs alone; smooth ones repeat longer patterns. A sample decides. */
const deflate: Deflate = (data) => {
  const sample = data.subarray(data.length >> 1).subarray(0, 8192);
  const [runs, patterns] = [{ strategy: constants.Z_RLE }, { level: 2 }];
  const best =
    deflateRawSync(sample, runs).length <= deflateRawSync(sample, patterns).length ? runs : patterns;
  return deflateRawSync(data, { ...best, finishFlush: constants.Z_SYNC_FLUSH, chunkSize: 2 ** 18 });
};
