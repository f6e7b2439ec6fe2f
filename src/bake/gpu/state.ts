type Undo = () => void;

/** The draw buffers that every WebGL2 device has. No bake uses more. */
export const drawBuffers = 4;

/**
 * Brings an app's context into the state of a new one, as far as baking can tell, and returns the function
 * that puts everything back. That covers what the caller binds meanwhile, on the first `units` texture units.
 */
export function borrowState(gl: WebGL2RenderingContext, units: number): Undo {
  // Undone in reverse: transform feedback can only resume once the app's program is back.
  const undos = [
    ...pauseFeedback(gl),
    ...keepBindings(gl),
    ...keepTextures(gl, units),
    ...resetSwitches(gl),
    ...resetDrawBuffers(gl),
    ...resetPixelStore(gl),
  ];
  return () => undos.reverse().forEach((undo) => undo());
}

/** While the app captures vertices no other program can be used, nor linked in Firefox, even during a pause. */
function pauseFeedback(gl: WebGL2RenderingContext): Undo[] {
  if (!gl.getParameter(gl.TRANSFORM_FEEDBACK_ACTIVE)) return [];
  const running = !gl.getParameter(gl.TRANSFORM_FEEDBACK_PAUSED);
  const [active, idle] = [gl.getParameter(gl.TRANSFORM_FEEDBACK_BINDING), gl.createTransformFeedback()];
  if (running) gl.pauseTransformFeedback();
  gl.bindTransformFeedback(gl.TRANSFORM_FEEDBACK, idle);
  const undo = (): void => {
    gl.bindTransformFeedback(gl.TRANSFORM_FEEDBACK, active);
    gl.deleteTransformFeedback(idle);
    if (running) gl.resumeTransformFeedback();
  };
  return [undo];
}

/** Notes the objects in use and the viewport. A bound unpack buffer would make uploads fail. */
function keepBindings(gl: WebGL2RenderingContext): Undo[] {
  const keep = <T>(name: GLenum, set: (value: T) => void): Undo => {
    const value: T = gl.getParameter(name);
    return () => set(value);
  };
  const undos = [
    keep<WebGLFramebuffer>(gl.DRAW_FRAMEBUFFER_BINDING, (old) =>
      gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, old),
    ),
    keep<WebGLFramebuffer>(gl.READ_FRAMEBUFFER_BINDING, (old) =>
      gl.bindFramebuffer(gl.READ_FRAMEBUFFER, old),
    ),
    keep<WebGLBuffer>(gl.PIXEL_PACK_BUFFER_BINDING, (old) => gl.bindBuffer(gl.PIXEL_PACK_BUFFER, old)),
    keep<WebGLBuffer>(gl.PIXEL_UNPACK_BUFFER_BINDING, (old) => gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, old)),
    keep<WebGLVertexArrayObject>(gl.VERTEX_ARRAY_BINDING, (old) => gl.bindVertexArray(old)),
    keep<Int32Array>(gl.VIEWPORT, (old) => gl.viewport(old[0], old[1], old[2], old[3])),
    keep<GLenum>(gl.ACTIVE_TEXTURE, (old) => gl.activeTexture(old)),
  ];
  // A program that was deleted while in use is gone as soon as another one is used.
  const program: WebGLProgram | null = gl.getParameter(gl.CURRENT_PROGRAM);
  const lasts = program && !gl.getProgramParameter(program, gl.DELETE_STATUS);
  gl.bindBuffer(gl.PIXEL_UNPACK_BUFFER, null);
  return [...undos, () => gl.useProgram(lasts ? program : null)];
}

/** Notes the textures and the sampler of each unit, and ends on unit 0. */
function keepTextures(gl: WebGL2RenderingContext, units: number): Undo[] {
  return Array.from({ length: units }, (_, index) => {
    const unit = units - 1 - index;
    gl.activeTexture(gl.TEXTURE0 + unit);
    const names = [
      gl.TEXTURE_BINDING_2D,
      gl.TEXTURE_BINDING_3D,
      gl.TEXTURE_BINDING_CUBE_MAP,
      gl.SAMPLER_BINDING,
    ];
    const [flat, volume, cube, sampler] = names.map((name) => gl.getParameter(name));
    return () => {
      gl.activeTexture(gl.TEXTURE0 + unit);
      gl.bindTexture(gl.TEXTURE_2D, flat);
      gl.bindTexture(gl.TEXTURE_3D, volume);
      gl.bindTexture(gl.TEXTURE_CUBE_MAP, cube);
      gl.bindSampler(unit, sampler);
    };
  });
}

/** Turns off all that could drop or change a fragment. Our targets have no depth or stencil to test. */
function resetSwitches(gl: WebGL2RenderingContext): Undo[] {
  return [gl.CULL_FACE, gl.DITHER, gl.RASTERIZER_DISCARD, gl.SCISSOR_TEST]
    .filter((name) => gl.isEnabled(name))
    .map((name) => {
      gl.disable(name);
      return () => gl.enable(name);
    });
}

/**
 * Turns off blending and colour masks, which an app may have set for each draw buffer apart. WebGL tells only
 * whether the first buffer blends, so the others are left as they are. They always hold integers, which never blend.
 */
function resetDrawBuffers(gl: WebGL2RenderingContext): Undo[] {
  const indexed = gl.getExtension('OES_draw_buffers_indexed');
  const setBlending = (on: boolean): void =>
    indexed
      ? indexed[on ? 'enableiOES' : 'disableiOES'](gl.BLEND, 0)
      : gl[on ? 'enable' : 'disable'](gl.BLEND);
  const setMask = ([r, g, b, a]: boolean[], buffer: number): void =>
    indexed ? indexed.colorMaskiOES(buffer, r, g, b, a) : gl.colorMask(r, g, b, a);

  const blending = gl.isEnabled(gl.BLEND);
  const masks: boolean[][] = indexed
    ? Array.from({ length: drawBuffers }, (_, buffer) => gl.getIndexedParameter(gl.COLOR_WRITEMASK, buffer))
    : [gl.getParameter(gl.COLOR_WRITEMASK)];
  setBlending(false);
  masks.forEach((_, buffer) => setMask([true, true, true, true], buffer));
  return [() => setBlending(blending), () => masks.forEach(setMask)];
}

/** Makes uploads and readbacks tightly packed and unconverted. */
function resetPixelStore(gl: WebGL2RenderingContext): Undo[] {
  const names = [
    gl.PACK_ROW_LENGTH,
    gl.PACK_SKIP_PIXELS,
    gl.PACK_SKIP_ROWS,
    gl.UNPACK_ALIGNMENT,
    gl.UNPACK_FLIP_Y_WEBGL,
    gl.UNPACK_IMAGE_HEIGHT,
    gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL,
    gl.UNPACK_ROW_LENGTH,
    gl.UNPACK_SKIP_IMAGES,
    gl.UNPACK_SKIP_PIXELS,
    gl.UNPACK_SKIP_ROWS,
  ];
  return names.map((name) => {
    const old: number | boolean = gl.getParameter(name);
    gl.pixelStorei(name, name === gl.UNPACK_ALIGNMENT ? 4 : 0);
    return () => gl.pixelStorei(name, old);
  });
}
