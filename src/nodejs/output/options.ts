import type { BakeOptions } from '../../bake/options.js';
import type { Target } from '../../engines/textures.js';
import type { ParamValue, ParamValues } from '../../graph/field.js';
import type { Range } from '../../image/image.js';
import type { Layout } from '../../image/layout.js';

/** The extensions of the files that can be written. */
export const FILE_FORMATS = [
  'png',
  'apng',
  'jpg',
  'jpeg',
  'webp',
  'exr',
  'ktx2',
  'r16',
  'raw',
  'f32',
] as const;

/** A file's extension decides its format. `.jpeg` is another name for `.jpg`, and `.raw` for `.r16`. */
export type FileFormat = Exclude<(typeof FILE_FORMATS)[number], 'jpeg' | 'raw'>;

/** The options of a bake, and how to store it. */
export interface FileOptions extends BakeOptions {
  /** Bits to a channel. Default 8 for PNG and KTX2, but 16 for a material's height; 32 for OpenEXR. */
  readonly bits?: 8 | 16 | 32;
  /** The values that 0 and the largest integer stand for in data. Default: the field's range. */
  readonly range?: Range;
  /** Dithers integers, which hides banding. */
  readonly dither?: boolean;
  /** Of a JPEG or WebP file, from 1 to 100. At 100, WebP loses nothing. Default 90. */
  readonly quality?: number;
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

export const FILE_KEYS = [
  'bits',
  'range',
  'dither',
  'quality',
  'mips',
  'sequence',
  'sheet',
  'columns',
  'fps',
  'topDown',
];

export interface MaterialFileOptions extends Omit<FileOptions, 'params'> {
  /** Values for the material's controls. */
  readonly params?: ParamValues<ParamValue>;
  /**
   * The maps to write: the material's own, `'occlusion'` and `'curvature'` from its height, or `'orm'`, which packs
   * occlusion, roughness and metalness. Default: all its own, or with a `target` none besides what that needs.
   */
  readonly maps?: readonly string[];
  /** Writes what this engine loads. A path that ends in .glb means `'gltf'`, and .tres means `'godot'`. */
  readonly target?: Target;
}

export interface WrittenFile extends Pick<Layout, 'width' | 'height' | 'depth'> {
  readonly path: string;
  readonly bytes: number;
}
