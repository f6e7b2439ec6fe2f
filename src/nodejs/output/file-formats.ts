import { extname } from 'node:path';
import { fail, show } from '../../error.js';
import { FILE_FORMATS, type FileFormat } from './options.js';

interface Traits {
  /** The bits that a channel may have. The default comes first. */
  readonly bits: readonly (8 | 16 | 32)[];
  /** Whether 16 bits are a half float, and not an integer. */
  readonly halfFloats?: boolean;
  /** Whether it can be written band by band. */
  readonly streams?: boolean;
  /** Whether one file can hold the frames of a loop. */
  readonly frames?: boolean;
  /** Whether one file can hold the slices of a volume. */
  readonly slices?: boolean;
  /** The longest side of a format that is lossy. */
  readonly lossySize?: number;
}

export const TRAITS: Readonly<Record<FileFormat, Traits>> = {
  png: { bits: [8, 16], streams: true, frames: true },
  apng: { bits: [8, 16], streams: true, frames: true, slices: true },
  exr: { bits: [32, 16], halfFloats: true, streams: true },
  ktx2: { bits: [8, 16, 32], halfFloats: true, frames: true, slices: true },
  r16: { bits: [16], streams: true, frames: true, slices: true },
  f32: { bits: [32], streams: true, frames: true, slices: true },
  jpg: { bits: [8], lossySize: 65_500 },
  webp: { bits: [8], lossySize: 16_383 },
};

export function formatOf(path: string): FileFormat {
  const extension = FILE_FORMATS.find((known) => `.${known}` === extname(path).toLowerCase());
  if (!extension) fail('', `${show(path)} names no format; end it in .${FILE_FORMATS.join(', .')}`);
  if (extension === 'jpeg') return 'jpg';
  return extension === 'raw' ? 'r16' : extension;
}

export function holdsIntegers({ format, bits }: { format: FileFormat; bits: number }): boolean {
  return bits === 8 || (bits === 16 && !TRAITS[format].halfFloats);
}
