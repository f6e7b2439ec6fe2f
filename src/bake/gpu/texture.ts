import { fail } from '../../error.js';
import type { Layout } from '../../image/layout.js';
import { repeatingAxes } from '../../image/mips.js';
import type { Region } from '../options.js';
import type { Job } from './job.js';
import { createPixelBuffer, readPlanes } from './pixel-buffer.js';
import type { Encoding } from './surface.js';
import { pixelsPerDraw, type Tile } from './tiles.js';

export interface TextureShape extends Pick<Layout, 'projection' | 'edges'> {
  readonly target: GLenum;
  readonly internalFormat: GLenum;
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  readonly levels: number;
}

export interface Texture extends TextureShape {
  readonly texture: WebGLTexture;
}

/** An empty texture that is not yet filtered, and repeats where its image does. It is deleted if the job fails. */
export function createTexture(job: Job, shape: TextureShape, path = 'size'): WebGLTexture {
  const { gl } = job;
  const { target, internalFormat, width, height, depth, levels } = shape;
  const flat = target !== gl.TEXTURE_3D;
  const cube = target === gl.TEXTURE_CUBE_MAP;
  const size = (flat ? [width, height] : [width, height, depth]).join(' × ');
  return job.use(() => {
    const largest: number = gl.getParameter(
      cube ? gl.MAX_CUBE_MAP_TEXTURE_SIZE : flat ? gl.MAX_TEXTURE_SIZE : gl.MAX_3D_TEXTURE_SIZE,
    );
    if (Math.max(width, height, depth) > largest) {
      job.check();
      fail(path, `${size} is too large for a texture on this device; use at most ${largest} a side`);
    }
    const texture = gl.createTexture();
    job.defer((failed) => failed && gl.deleteTexture(texture));
    gl.bindTexture(target, texture);
    if (flat) gl.texStorage2D(target, levels, internalFormat, width, height);
    else gl.texStorage3D(target, levels, internalFormat, width, height, depth);
    // `getError` would tell as well, but it would swallow the app's own errors.
    if (!gl.getTexParameter(target, gl.TEXTURE_IMMUTABLE_FORMAT)) {
      job.check();
      fail(path, `the GPU has no room for a ${size} texture; use a smaller one`);
    }
    gl.texParameteri(target, gl.TEXTURE_MIN_FILTER, gl.NEAREST_MIPMAP_NEAREST);
    gl.texParameteri(target, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
    const wraps = [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T, gl.TEXTURE_WRAP_R];
    repeatingAxes(shape).forEach((repeats, axis) =>
      gl.texParameteri(target, wraps[axis], repeats ? gl.REPEAT : gl.CLAMP_TO_EDGE),
    );
    return texture;
  });
}

/** Turns on linear filtering, within and between levels. */
export function filterTexture({ gl, use }: Job, { target, texture, levels }: Texture): void {
  use(() => {
    gl.bindTexture(target, texture);
    gl.texParameteri(target, gl.TEXTURE_MIN_FILTER, levels > 1 ? gl.LINEAR_MIPMAP_LINEAR : gl.LINEAR);
    gl.texParameteri(target, gl.TEXTURE_MAG_FILTER, gl.LINEAR);
  });
}

/** The function that copies `part` of the tile on the bound surface into a level, which holds `region`. */
export function createWriter(job: Job, { target, texture }: Texture, { format }: Encoding) {
  const { gl } = job;
  const flat = target !== gl.TEXTURE_3D;
  let buffer: WebGLBuffer | undefined;

  return (level: number, region: Required<Region>, tile: Tile, part: Tile): void => {
    const { width, height } = part;
    const [x, y, z] = [part.x - region.x, part.y - region.y, part.layer - region.z];
    const [left, bottom] = [part.x - tile.x, part.y - tile.y];
    const image = target === gl.TEXTURE_CUBE_MAP ? gl.TEXTURE_CUBE_MAP_POSITIVE_X + z : target;
    gl.bindTexture(target, texture);
    if (format) {
      if (flat) gl.copyTexSubImage2D(image, level, x, y, left, bottom, width, height);
      else gl.copyTexSubImage3D(target, level, x, y, z, left, bottom, width, height);
      return;
    }
    // Bits become floats on their way through a buffer, which has no type.
    buffer ??= createPixelBuffer(job, 16 * pixelsPerDraw, gl.STREAM_COPY);
    readPlanes(gl, buffer, 1, { x: left, y: bottom, width, height });
    gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, buffer);
    if (flat) gl.texSubImage2D(image, level, x, y, width, height, gl.RGBA, gl.FLOAT, 0);
    else gl.texSubImage3D(target, level, x, y, z, width, height, 1, gl.RGBA, gl.FLOAT, 0);
    gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, null);
  };
}
