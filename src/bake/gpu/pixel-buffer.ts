import type { Job } from './job.js';
import type { Tile } from './tiles.js';

/** A pixel buffer that lasts as long as the job. */
export function createPixelBuffer(job: Job, bytes: number, usage: GLenum): WebGLBuffer {
  const { gl } = job;
  const make = (): WebGLBuffer => {
    const buffer = gl.createBuffer();
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
    gl.bufferData(gl.PIXEL_PACK_BUFFER, bytes, usage);
    return buffer;
  };
  return job.hold(`buffer ${bytes} ${usage}`, bytes, make, (buffer) => gl.deleteBuffer(buffer));
}

/** Copies an area of the bound surface into a pixel buffer: row 0 of each plane, then row 1. It waits for nothing. */
export function readPlanes(
  gl: WebGL2RenderingContext,
  buffer: WebGLBuffer,
  planes: number,
  { x, y, width, height }: Omit<Tile, 'layer'>,
): void {
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
  if (planes > 1) gl.pixelStorei(gl.PACK_ROW_LENGTH, planes * width);
  for (let plane = 0; plane < planes; plane++) {
    gl.readBuffer(gl.COLOR_ATTACHMENT0 + plane);
    gl.readPixels(x, y, width, height, gl.RGBA_INTEGER, gl.UNSIGNED_INT, 16 * width * plane);
  }
  gl.pixelStorei(gl.PACK_ROW_LENGTH, 0);
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
}

/**
 * Fills `target` from a pixel buffer. It puts back the one binding that it needs by itself, because asking for all
 * of an app's state can wait for the draws that are in flight.
 */
export function readBuffer(gl: WebGL2RenderingContext, buffer: WebGLBuffer, target: Float32Array): void {
  const bound: WebGLBuffer | null = gl.getParameter(gl.PIXEL_PACK_BUFFER_BINDING);
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
  gl.getBufferSubData(gl.PIXEL_PACK_BUFFER, 0, target);
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, bound);
}
