import type { BakeOptions } from '../../bake/options.js';
import type { Range } from '../../image/image.js';
import type { Layout } from '../../image/layout.js';

export const FILE_FORMATS = ['png', 'apng', 'exr', 'ktx2', 'r16', 'f32'] as const;

/** A file's extension, which decides its format. */
export type FileFormat = (typeof FILE_FORMATS)[number];

/** The options of a bake, and how to store it. */
export interface FileOptions extends BakeOptions {
  /** Bits to a channel. Default 8 for PNG and KTX2, 32 for OpenEXR. */
  readonly bits?: 8 | 16 | 32;
  /** The values that 0 and the largest integer stand for in data. Default: the field's range. */
  readonly range?: Range;
  /** Dithers integers, which hides banding. */
  readonly dither?: boolean;
  /** Adds the mip chain: inside a KTX2 file, or else as more files, `name-mip1.png` and so on. */
  readonly mips?: boolean;
  /** Writes a numbered file for each frame or slice. `{frame}` in the path asks for the same, and places the number. */
  readonly sequence?: boolean;
  /** Lays the frames or slices out as a sprite sheet. */
  readonly sheet?: boolean;
  /** Cells to a row of the sprite sheet. */
  readonly columns?: number;
  /** Frames a second of an animated PNG. Default 30. */
  readonly fps?: number;
  /** Stores the top row of a KTX2 file first. */
  readonly topDown?: boolean;
}

export interface WrittenFile extends Pick<Layout, 'width' | 'height' | 'depth'> {
  readonly path: string;
  readonly bytes: number;
}
