import type { Job } from './job.js';
import type { Extent } from './tiles.js';

/** A pixel buffer for so many fragments, which lasts as long as the job. */
export function createPixelBuffer(job: Job, fragments: number, usage: GLenum): WebGLBuffer {
  const { gl } = job;
  const bytes = 16 * fragments;
  const make = (): WebGLBuffer => {
    const buffer = gl.createBuffer();
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
    gl.bufferData(gl.PIXEL_PACK_BUFFER, bytes, usage);
    return buffer;
  };
  return job.hold(`buffer ${bytes} ${usage}`, bytes, make, (buffer) => gl.deleteBuffer(buffer));
}

/** Copies the planes of the bound surface into a pixel buffer, one after another. It waits for nothing. */
export function readPlanes(
  job: Job,
  buffer: WebGLBuffer,
  planes: number,
  area: Extent,
  corner = [0, 0],
): void {
  readEach(job, buffer, planes, area, corner, area.width * area.height);
}

/** The same with the planes taking turns, a row each. */
export function readRows(job: Job, buffer: WebGLBuffer, planes: number, area: Extent): void {
  const { gl } = job;
  gl.pixelStorei(gl.PACK_ROW_LENGTH, planes * area.width);
  readEach(job, buffer, planes, area, [0, 0], area.width);
  gl.pixelStorei(gl.PACK_ROW_LENGTH, 0);
}

/** Each plane begins `step` fragments after the one before. */
function readEach(
  { gl }: Job,
  buffer: WebGLBuffer,
  planes: number,
  { width, height }: Extent,
  [left, bottom]: number[],
  step: number,
): void {
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
  for (let plane = 0; plane < planes; plane++) {
    gl.readBuffer(gl.COLOR_ATTACHMENT0 + plane);
    gl.readPixels(left, bottom, width, height, gl.RGBA_INTEGER, gl.UNSIGNED_INT, 16 * step * plane);
  }
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
}

/**
 * Fills `target` from a pixel buffer, from its float `from` on. It puts back the one binding that it needs by
 * itself, because asking for all of an app's state can wait for the draws that are in flight.
 */
export function readBuffer(
  gl: WebGL2RenderingContext,
  buffer: WebGLBuffer,
  from: number,
  target: Float32Array,
): void {
  const bound: WebGLBuffer | null = gl.getParameter(gl.PIXEL_PACK_BUFFER_BINDING);
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
  gl.getBufferSubData(gl.PIXEL_PACK_BUFFER, 4 * from, target);
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, bound);
}
