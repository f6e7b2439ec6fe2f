import { createMips, type Pixels } from 'noisetile';
import { createTexture } from 'twgl.js';
import type { ImageUniform } from './layer.js';

/** A square texture that can be drawn into. It repeats, and is filtered through mipmaps. */
export interface Target {
  readonly size: number;
  readonly texture: WebGLTexture;
  readonly framebuffer: WebGLFramebuffer;
}

/** Half floats where they can be drawn to, else bytes. Every device filters both, unlike full floats. */
export function createTarget(gl: WebGL2RenderingContext, size: number): Target {
  const halves = gl.getExtension('EXT_color_buffer_float') ?? gl.getExtension('EXT_color_buffer_half_float');
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texStorage2D(gl.TEXTURE_2D, Math.floor(Math.log2(size)) + 1, halves ? gl.RGBA16F : gl.RGBA8, size, size);
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR_MIPMAP_LINEAR);
  const framebuffer = gl.createFramebuffer();
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
  return { size, texture, framebuffer };
}

export function deleteTarget(gl: WebGL2RenderingContext, target?: Target): void {
  gl.deleteFramebuffer(target?.framebuffer ?? null);
  gl.deleteTexture(target?.texture ?? null);
}

/** Returns a function that gives the texture of an image node, uploading it once. */
export function createImageTextures(gl: WebGL2RenderingContext): (image: ImageUniform) => WebGLTexture {
  const plain = new WeakMap<object, WebGLTexture>();
  const filtered = new WeakMap<object, WebGLTexture>();
  return ({ value, mipmaps }) => {
    const cache = mipmaps ? filtered : plain;
    if (!cache.has(value)) cache.set(value, upload(gl, value as Pixels, mipmaps));
    return cache.get(value) as WebGLTexture;
  };
}

/** The shader filters plain images itself. Those with mipmaps are filtered by the device, so they are half floats. */
function upload(gl: WebGL2RenderingContext, pixels: Pixels, mipmaps = false): WebGLTexture {
  const index = pixels.data.length / (pixels.width * pixels.height) - 1;
  const format = [gl.RED, gl.RG, gl.RGB, gl.RGBA][index];
  const internal = mipmaps
    ? [gl.R16F, gl.RG16F, gl.RGB16F, gl.RGBA16F]
    : [gl.R32F, gl.RG32F, gl.RGB32F, gl.RGBA32F];
  const filters = mipmaps ? { min: gl.LINEAR_MIPMAP_LINEAR, mag: gl.LINEAR } : { minMag: gl.NEAREST };
  const texture = createTexture(gl, { width: 1, height: 1, auto: false, ...filters });
  (mipmaps ? createMips(pixels) : [pixels]).forEach(({ width, height, data }, level) => {
    gl.texImage2D(
      gl.TEXTURE_2D,
      level,
      internal[index],
      width,
      height,
      0,
      format,
      gl.FLOAT,
      Float32Array.from(data),
    );
  });
  return texture;
}
