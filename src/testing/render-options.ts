import type { Pixels } from '../image/image.js';

/** A texture for a sampler uniform. Bytes are read as 0..1 (unless the sampler is a `usampler`), all else as it is. */
export interface TextureInput extends Pixels {
  /** `'nearest'` when left out. `'mipmap'` builds the mip levels and filters trilinearly. */
  readonly filter?: 'nearest' | 'linear' | 'mipmap';
  /** `'repeat'` when left out. */
  readonly wrap?: 'repeat' | 'clamp';
}

export type UniformValue = number | boolean | ArrayLike<number> | TextureInput;

export interface RenderOptions {
  /** `n` or `[width, height]`; 64 when left out. */
  readonly size?: number | readonly [number, number];
  /** How many channels of the output to keep; as many as the shader's `out` has when left out. */
  readonly channels?: number;
  /** By GLSL name. Left out, `resolution` and `u_resolution` are the size, and `u_slice` is zero. */
  readonly uniforms?: Readonly<Record<string, UniformValue>>;
  /**
   * Draws one triangle that covers the target, from `gl_VertexID` or from its one attribute, in clip space.
   * When left out, every `in vec2` of the fragment shader receives the UV coordinate.
   */
  readonly vertexShader?: string;
}

/** What a shader with an unsigned output renders to. Row 0 is the lowest v. */
export interface UintImage extends Pixels {
  readonly depth: number;
  readonly channels: number;
  readonly data: Uint32Array;
}
