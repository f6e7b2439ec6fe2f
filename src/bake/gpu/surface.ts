import { setUniforms } from 'twgl.js';
import { fail } from '../../error.js';
import type { Device } from './device.js';
import type { Job } from './job.js';
import type { Linked } from './programs.js';
import type { Extent } from './tiles.js';

/** A texture to draw into. It is also the value of a `Surface` uniform. */
export interface Surface {
  readonly framebuffer: WebGLFramebuffer;
  readonly texture: WebGLTexture;
  readonly sampler: WebGLSampler;
}

/** A surface that lasts as long as the job. By default it holds four floats a texel, or else their bits. */
export function createSurface(job: Job, { width, height }: Extent, format?: GLenum): Surface {
  const { gl, device } = job;
  return job.use(() => {
    const [texture, framebuffer] = [gl.createTexture(), gl.createFramebuffer()];
    job.defer(() => {
      gl.deleteFramebuffer(framebuffer);
      gl.deleteTexture(texture);
    });
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texStorage2D(
      gl.TEXTURE_2D,
      1,
      format ?? (device.drawsFloats ? gl.RGBA32F : gl.RGBA32UI),
      width,
      height,
    );
    gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
    if (gl.checkFramebufferStatus(gl.FRAMEBUFFER) !== gl.FRAMEBUFFER_COMPLETE) {
      job.check();
      fail('', `the GPU has no room for a ${width} × ${height} target; free some textures, or use bakeCpu`);
    }
    return { framebuffer, texture, sampler: device.nearest };
  });
}

/**
 * The first lines of every shader of a bake. They declare the `Surface` type, `bakeLoad(surface, texel)` and
 * `bakeStore(value)`, which hide whether floats travel as floats or as bits.
 */
export function shaderHead({ drawsFloats }: Device, storesFloats = drawsFloats): string {
  return `#version 300 es
precision highp float;
precision highp int;
#define Surface highp ${drawsFloats ? '' : 'u'}sampler2D
out highp ${storesFloats ? '' : 'u'}vec4 bakeResult;
vec4 bakeLoad(Surface from, ivec2 at) { return ${drawsFloats ? '' : 'uintBitsToFloat'}(texelFetch(from, at, 0)); }
void bakeStore(vec4 value) { bakeResult = ${storesFloats ? '' : 'floatBitsToUint'}(value); }
`;
}

/** Runs a program over the `extent` of a surface that starts at row `bottom`, and leaves the surface bound. */
export function draw(
  job: Job,
  linked: Linked,
  target: Surface,
  extent: Extent,
  uniforms: object,
  bottom = 0,
): void {
  const { gl } = job;
  gl.bindFramebuffer(gl.FRAMEBUFFER, target.framebuffer);
  gl.viewport(0, bottom, extent.width, extent.height);
  gl.bindVertexArray(job.device.vertexArray);
  gl.useProgram(linked.program);
  setUniforms(linked.setters, uniforms);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
}

/** Copies the bound surface into a pixel buffer, in the one format that every device can read. */
export function readSurface(
  { gl, device }: Job,
  buffer: WebGLBuffer,
  { width, height }: Extent,
  left = 0,
  bottom = 0,
): void {
  const [format, type] = device.drawsFloats ? [gl.RGBA, gl.FLOAT] : [gl.RGBA_INTEGER, gl.UNSIGNED_INT];
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
  gl.readPixels(left, bottom, width, height, format, type, 0);
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
}

/** A pixel buffer for so many fragments, which lasts as long as the job. */
export function createPixelBuffer(job: Job, fragments: number, usage: GLenum): WebGLBuffer {
  const { gl } = job;
  const buffer = gl.createBuffer();
  job.defer(() => gl.deleteBuffer(buffer));
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
  gl.bufferData(gl.PIXEL_PACK_BUFFER, 16 * fragments, usage);
  return buffer;
}
