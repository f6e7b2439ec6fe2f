import type { Content, Range } from '../../image/image.js';
import { integerRanges } from '../../image/integer-ranges.js';
import { holdsIntegers } from './encoders.js';
import type { FileFormat, WrittenFile } from './options.js';
import type { OutputPlan } from './plan.js';

/** What a bake to disk wrote, and how. */
export interface FileBake {
  readonly files: readonly WrittenFile[];
  readonly format: FileFormat;
  readonly bits: number;
  readonly channels: number;
  readonly content: Content;
  /** For each channel, what 0 and the largest integer stand for. Left out for floats, which are stored as they are. */
  readonly ranges?: readonly Range[];
  readonly backend: 'gpu' | 'cpu';
  /** The GPU's name. */
  readonly renderer?: string;
  /** How many shared the work: 1 for a small bake. */
  readonly threads: number;
}

export function resultOf(
  { encoding }: OutputPlan,
  files: readonly WrittenFile[],
  threads: number,
  renderer?: string,
): FileBake {
  const { format, bits, range, layout } = encoding;
  const { channels, content = 'data' } = layout;
  const ranges = holdsIntegers(encoding) ? integerRanges(layout, range) : undefined;
  return {
    files,
    format,
    bits,
    channels,
    content,
    ranges,
    backend: renderer ? 'gpu' : 'cpu',
    renderer,
    threads,
  };
}
