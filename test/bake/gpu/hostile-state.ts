/** An app's state at its worst, for use inside the page. */
import { FULL_SCREEN, link } from './in-page.js';

const SWITCHES =
  `BLEND CULL_FACE DEPTH_TEST DITHER POLYGON_OFFSET_FILL RASTERIZER_DISCARD SAMPLE_ALPHA_TO_COVERAGE
  SAMPLE_COVERAGE SCISSOR_TEST STENCIL_TEST`.split(/\s+/);
const PIXEL_STORE = `PACK_ROW_LENGTH PACK_SKIP_PIXELS PACK_SKIP_ROWS UNPACK_ROW_LENGTH UNPACK_IMAGE_HEIGHT
  UNPACK_SKIP_PIXELS UNPACK_SKIP_ROWS UNPACK_SKIP_IMAGES UNPACK_FLIP_Y_WEBGL UNPACK_PREMULTIPLY_ALPHA_WEBGL
  PACK_ALIGNMENT UNPACK_ALIGNMENT`.split(/\s+/);
const BUFFERS = 'ARRAY_BUFFER COPY_READ_BUFFER COPY_WRITE_BUFFER PIXEL_PACK_BUFFER PIXEL_UNPACK_BUFFER'.split(
  ' ',
);
const OTHERS =
  `ACTIVE_TEXTURE COLOR_WRITEMASK CURRENT_PROGRAM DRAW_FRAMEBUFFER_BINDING READ_FRAMEBUFFER_BINDING
  RENDERBUFFER_BINDING VERTEX_ARRAY_BINDING VIEWPORT SCISSOR_BOX TRANSFORM_FEEDBACK_ACTIVE TRANSFORM_FEEDBACK_PAUSED
  FRONT_FACE READ_BUFFER DRAW_BUFFER0`.split(/\s+/);
const UNITS = 20;

/** Sets everything that could spoil a draw, an upload or a readback. */
export function spoilState(gl) {
  for (let unit = 0; unit < UNITS; unit++) {
    gl.activeTexture(gl.TEXTURE0 + unit);
    gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
    gl.bindTexture(gl.TEXTURE_3D, gl.createTexture());
    gl.bindTexture(gl.TEXTURE_CUBE_MAP, gl.createTexture());
    gl.bindSampler(unit, gl.createSampler());
  }
  SWITCHES.forEach((name) => gl.enable(gl[name]));
  PIXEL_STORE.forEach((name) => gl.pixelStorei(gl[name], 8));
  BUFFERS.forEach((name) => gl.bindBuffer(gl[name], gl.createBuffer()));
  gl.blendFunc(gl.ZERO, gl.ZERO);
  gl.cullFace(gl.FRONT_AND_BACK);
  gl.depthFunc(gl.NEVER);
  gl.stencilFuncSeparate(gl.FRONT, gl.NEVER, 1, 1);
  gl.sampleCoverage(0, false);
  gl.scissor(1, 1, 0, 0);
  gl.viewport(3, 4, 1, 2);
  gl.colorMask(false, true, false, false);
  const indexed = gl.getExtension('OES_draw_buffers_indexed');
  indexed?.colorMaskiOES(1, true, false, true, false);
  gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, gl.createFramebuffer());
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, gl.createFramebuffer());
  gl.bindVertexArray(gl.createVertexArray());
  gl.enableVertexAttribArray(0);

  gl.useProgram(link(gl, 'out float kept; void main() { kept = 1.0; }', 'void main() {}', ['kept']));
  gl.bindBufferBase(gl.TRANSFORM_FEEDBACK_BUFFER, 0, gl.createBuffer());
  gl.bufferData(gl.TRANSFORM_FEEDBACK_BUFFER, 64, gl.STREAM_COPY);
  gl.beginTransformFeedback(gl.POINTS);
}

/** Undoes enough of that for `sampleLevel`. */
export function calmState(gl) {
  gl.endTransformFeedback();
  SWITCHES.forEach((name) => gl.disable(gl[name]));
  PIXEL_STORE.forEach((name) => gl.pixelStorei(gl[name], name.endsWith('ALIGNMENT') ? 4 : 0));
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
  gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, null);
  gl.bindVertexArray(null);
  gl.colorMask(true, true, true, true);
  gl.activeTexture(gl.TEXTURE0);
  gl.bindSampler(0, null);
}

/** Notes the state, and returns the function that names what has changed since. */
export function watchState(gl) {
  const before = readState(gl);
  return () => [...readState(gl)].filter(([name, value]) => value !== before.get(name)).map(([name]) => name);
}

function readState(gl) {
  const state = new Map();
  const note = (name, value) => state.set(name, value?.length ? String(value) : value);
  const names = [...SWITCHES, ...PIXEL_STORE, ...BUFFERS.map((name) => `${name}_BINDING`), ...OTHERS];
  for (const name of names) note(name, gl.getParameter(gl[name]));
  for (let buffer = 0; gl.getExtension('OES_draw_buffers_indexed') && buffer < 4; buffer++) {
    note(`mask ${buffer}`, gl.getIndexedParameter(gl.COLOR_WRITEMASK, buffer));
  }
  for (let unit = 0; unit < UNITS; unit++) {
    gl.activeTexture(gl.TEXTURE0 + unit);
    for (const name of [
      'TEXTURE_BINDING_2D',
      'TEXTURE_BINDING_3D',
      'TEXTURE_BINDING_CUBE_MAP',
      'SAMPLER_BINDING',
    ]) {
      note(`${name} ${unit}`, gl.getParameter(gl[name]));
    }
  }
  gl.activeTexture(state.get('ACTIVE_TEXTURE'));
  return state;
}

/** Returns the function that tells the most draw buffers that one draw has used since. */
export function countDrawBuffers(gl) {
  let most = 0;
  gl.drawArrays = (...args) => {
    const used = [0, 1, 2, 3].filter((buffer) => gl.getParameter(gl.DRAW_BUFFER0 + buffer) !== gl.NONE);
    most = Math.max(most, used.length);
    WebGL2RenderingContext.prototype.drawArrays.apply(gl, args);
  };
  return () => most;
}

/** Draws white over four black targets in the present state, and returns the red of each. WebGL has no way to ask. */
export function drawWhiteToFourBuffers(gl) {
  const attachments = [0, 1, 2, 3].map((buffer) => gl.COLOR_ATTACHMENT0 + buffer);
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  for (const attachment of attachments) {
    const target = gl.createRenderbuffer();
    gl.bindRenderbuffer(gl.RENDERBUFFER, target);
    gl.renderbufferStorage(gl.RENDERBUFFER, gl.RGBA8, 1, 1);
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, attachment, gl.RENDERBUFFER, target);
  }
  gl.drawBuffers(attachments);
  const white = 'layout(location = 0) out vec4 c[4]; void main() { c[0] = c[1] = c[2] = c[3] = vec4(1); }';
  gl.useProgram(link(gl, FULL_SCREEN, white));
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  return attachments.map((attachment) => {
    const texel = Uint8Array.of(1, 1, 1, 1);
    gl.readBuffer(attachment);
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, texel);
    return texel[0];
  });
}
