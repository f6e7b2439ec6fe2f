import { setUniforms } from 'twgl.js';
import { CHANNELS, type View } from '../model/view.js';
import { pixelsPerTile, tilesAcross, type Camera } from './camera.js';
import { FLAT_SOURCES, STRETCH_SOURCES } from './shaders.js';
import type { Device } from './tile.js';

/** Draws one map on the canvas: once, 3 × 3, or shifted by half. */
export async function drawFlat({ gl, programs }: Device, map: WebGLTexture, view: View, camera: Camera) {
  const info = await programs(FLAT_SOURCES);
  const canvas = gl.canvas as HTMLCanvasElement;
  const scale = pixelsPerTile(camera, view.mode, canvas);
  gl.useProgram(info.program);
  setUniforms(info, {
    u_map: map,
    u_origin: [canvas.width / 2 - camera.x * scale, canvas.height / 2 - camera.y * scale],
    u_pixelsPerTile: scale,
    u_pixelRatio: canvas.width / canvas.clientWidth,
    u_tiles: tilesAcross(view.mode),
    u_shift: view.mode === 'shifted' ? 0.5 : 0,
    u_channel: CHANNELS.indexOf(view.channel) - 1,
    u_borders: view.borders && view.mode !== 'tile',
  });
  gl.bindVertexArray(null);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
}

/** Draws a finished picture over the whole canvas. */
export async function drawStretched({ gl, programs }: Device, picture: WebGLTexture) {
  const info = await programs(STRETCH_SOURCES);
  gl.useProgram(info.program);
  setUniforms(info, { u_map: picture, u_canvas: [gl.canvas.width, gl.canvas.height] });
  gl.bindVertexArray(null);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
}
