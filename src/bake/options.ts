import type { ParamValue, ParamValues } from '../graph/field.js';

/** A box of texels, counted in the whole bake. What is left out reaches to the edge of the bake. */
export interface Region {
  readonly x?: number;
  readonly y?: number;
  /** The first layer of a volume or frame of a loop. */
  readonly z?: number;
  readonly width?: number;
  readonly height?: number;
  readonly depth?: number;
}

/** What moves from one frame of a loop to the next. */
export type LoopAxis = 'z' | 'w' | 'phase';

/** What `bakeCpu` and `baker.bake` take. */
export interface BakeOptions {
  /** Texels in one tile: `n`, `[width, height]`, or `[width, height, depth]` for a volume. Default 512. */
  readonly size?: number | readonly number[];
  /**
   * Samples a 3D field on the sphere that fits one tile. A size of n gives an `'equirect'` map n × n/2 texels, and
   * a `'cube'` six faces of n × n along its depth, in WebGL's order. Default `'flat'`.
   */
  readonly projection?: 'flat' | 'equirect' | 'cube';
  /**
   * With `'shared'`, texel x samples x / (width − 1), so that neighbouring height maps have the same border. With
   * `'wrap'` it samples (x + ½) / width, as a repeating texture needs. Default `'wrap'`.
   */
  readonly edges?: 'wrap' | 'shared';
  /** Where the bake cuts the axes it does not span: z or `[z, w]` if it is flat, else w. Default 0. */
  readonly slice?: number | readonly number[];
  /** The part to bake. Regions joined together equal the whole bake bit for bit. Default: all. */
  readonly region?: Region;
  /** Bakes a loop of this many frames, which follow one another along the image's depth. */
  readonly frames?: number;
  /** What moves in a loop. Default: the field's first axis that the bake does not span, else `'phase'`. */
  readonly along?: LoopAxis;
  /** Samples averaged in a texel along each axis, 1 to 8. Default 1. */
  readonly supersample?: number;
  /** Values for the field's `param()` options. */
  readonly params?: ParamValues<ParamValue>;
  /** `false` bakes a field that does not tile, seams and all. Default true. */
  readonly tiling?: boolean;
  /** Called with the share that is done, which rises to exactly 1. */
  readonly onProgress?: (done: number) => void;
  /** Stops the bake, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** The limits of a bake. They are checked before anything is allocated. */
export const bakeLimits = {
  /** Texels along one axis. With `supersample`, a sample's index still fits a 32-bit float. */
  size: 1_048_576,
  /** Texels in one result, 16384². A larger bake is made in regions. */
  texels: 268_435_456,
  frames: 65_536,
  supersample: 8,
} as const;
