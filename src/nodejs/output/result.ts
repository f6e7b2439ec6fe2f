import type { Content, Range } from '../../image/image.js';
import { integerRanges } from '../../image/integer-ranges.js';
import { holdsIntegers } from './file-formats.js';
import type { FileFormat, WrittenFile } from './options.js';
import type { OutputPlan } from './plan.js';
import type { Written } from './write-output.js';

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

/** What the bake of a material to disk wrote. */
export interface MaterialFileBake extends Pick<FileBake, 'backend' | 'renderer' | 'threads'> {
  /** By the name of the map or packed texture. Those inside a .glb file are not listed. */
  readonly maps: Readonly<Record<string, FileBake>>;
  /** The .glb or .tres file, if the target has one. */
  readonly file?: Pick<WrittenFile, 'path' | 'bytes'>;
}

export function resultOf(
  { textures, engine }: OutputPlan,
  { files, engineBytes }: Written,
  threads: number,
  renderer?: string,
): MaterialFileBake {
  const how = { backend: renderer ? ('gpu' as const) : ('cpu' as const), renderer, threads };
  const maps = textures
    .filter(({ embedded }) => !embedded)
    .map(({ name, encoding }): [string, FileBake] => {
      const { format, bits, range, layout } = encoding;
      const { channels, content = 'data' } = layout;
      const ranges = holdsIntegers(encoding) ? integerRanges(layout, range) : undefined;
      return [name, { files: files[name], format, bits, channels, content, ranges, ...how }];
    });
  return {
    maps: Object.fromEntries(maps),
    file: engine && { path: engine.path, bytes: engineBytes! },
    ...how,
  };
}
