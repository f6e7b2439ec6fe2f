import { setUniforms } from 'twgl.js';
import { fail } from '../../error.js';
import type { Device } from './device.js';
import type { Job } from './job.js';
import type { Linked } from './programs.js';
import { drawBuffers } from './state.js';
import type { Extent } from './tiles.js';

/** Textures of one size, to draw into together. */
export interface Surface {
  readonly framebuffer: WebGLFramebuffer;
  /** Each is also the value of a `usampler2D` uniform. */
  readonly planes: readonly { readonly texture: WebGLTexture; readonly sampler: WebGLSampler }[];
}

/** How a surface holds values: as `value * scale + bias`, in a format, or by default as the bits of floats. */
export interface Encoding {
  readonly format?: GLenum;
  readonly scale: readonly number[];
  readonly bias: readonly number[];
}

export const unchanged: Encoding = { scale: [1, 1, 1, 1], bias: [0, 0, 0, 0] };

/** A surface of `count` planes that lasts as long as the job. By default it holds the bits of RGBA floats. */
export function createSurface(
  job: Job,
  extent: Extent,
  count: number,
  format: GLenum = job.gl.RGBA32UI,
): Surface {
  const { width, height } = extent;
  const surface = job.hold(
    `surface ${[width, height, count, format]}`,
    16 * width * height * count,
    () => job.use(() => makeSurface(job.device, extent, count, format)),
    (made) => deleteSurface(job.gl, made),
  );
  job.check();
  return (
    surface ??
    fail('', `the GPU has no room for a ${width} × ${height} target; free some textures, or use bakeCpu`)
  );
}

/** Whether the device can draw to so many planes at once. Older phones take only two. */
export function canDraw({ gl, device, use }: Job, planes: number): boolean {
  if (planes > device.provenPlanes && planes <= drawBuffers) {
    const surface = use(() => makeSurface(device, { width: 1, height: 1 }, planes, gl.RGBA32UI));
    if (!surface) return false;
    deleteSurface(gl, surface);
    device.provenPlanes = planes;
  }
  return planes <= device.provenPlanes;
}

function makeSurface(
  { gl, nearest }: Device,
  { width, height }: Extent,
  count: number,
  format: GLenum,
): Surface | undefined {
  const framebuffer = gl.createFramebuffer();
  gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
  const attachments = Array.from({ length: count }, (_, plane) => gl.COLOR_ATTACHMENT0 + plane);
  const planes = attachments.map((attachment) => {
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, texture);
    gl.texStorage2D(gl.TEXTURE_2D, 1, format, width, height);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, attachment, gl.TEXTURE_2D, texture, 0);
    return { texture, sampler: nearest };
  });
  gl.drawBuffers(attachments);
  const surface = { framebuffer, planes };
  if (gl.checkFramebufferStatus(gl.FRAMEBUFFER) === gl.FRAMEBUFFER_COMPLETE) return surface;
  deleteSurface(gl, surface);
}

function deleteSurface(gl: WebGL2RenderingContext, { framebuffer, planes }: Surface): void {
  gl.deleteFramebuffer(framebuffer);
  planes.forEach(({ texture }) => gl.deleteTexture(texture));
}

/**
 * The first lines of every shader of a bake. Between stages floats travel as their bits, in integer textures: every
 * device can draw to those, and an app's blending does not apply to them. `bakeLoad` and `bakeStore` convert.
 */
export function shaderHead(planes: number, storesFloats = false): string {
  return `#version 300 es
precision highp float;
precision highp int;
layout(location = 0) out ${storesFloats ? '' : 'u'}vec4 bakeResult[${planes}];
#define bakeLoad(plane, at) uintBitsToFloat(texelFetch(plane, at, 0))
#define bakeStore(index, value) bakeResult[index] = ${storesFloats ? '' : 'floatBitsToUint'}(value)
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
