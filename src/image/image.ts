/** The lowest and the highest value. */
export type Range = readonly [number, number];

export const CONTENTS = ['data', 'color', 'normal'] as const;

/** What values stand for: plain numbers, colour in linear light, or unit normals in −1..1. */
export type Content = (typeof CONTENTS)[number];

/** Texels with interleaved channels: x runs fastest, then y, then z. Row 0 is the lowest v, as in WebGL. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  /** 1 when left out. */
  readonly depth?: number;
  /** 1 to 4. When left out it follows from the length of `data`. */
  readonly channels?: number;
  readonly data: ArrayLike<number>;
}

/** What a bake returns. */
export interface FloatImage extends Pixels {
  readonly depth: number;
  readonly channels: number;
  readonly data: Float32Array;
  /** Each channel's declared range, which integer files map onto 0..max. 0..1 when left out. */
  readonly ranges?: readonly Range[];
  /** `'data'` when left out. */
  readonly content?: Content;
  /** How the image wraps around a sphere. A cube's six faces follow one another along the depth. Left out if flat. */
  readonly projection?: 'equirect' | 'cube';
  /** `'shared'` if the last row and column lie on the far border of the tile, where the next tile's first ones do. */
  readonly edges?: 'shared';
}
