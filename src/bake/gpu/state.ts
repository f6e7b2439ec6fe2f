type Undo = () => void;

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
    ...resetOutput(gl),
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
    const [flat, volume, sampler] = [gl.TEXTURE_BINDING_2D, gl.TEXTURE_BINDING_3D, gl.SAMPLER_BINDING].map(
      (name) => gl.getParameter(name),
    );
    return () => {
      gl.activeTexture(gl.TEXTURE0 + unit);
      gl.bindTexture(gl.TEXTURE_2D, flat);
      gl.bindTexture(gl.TEXTURE_3D, volume);
      gl.bindSampler(unit, sampler);
    };
  });
}

/** Turns off all that could drop or change a fragment. Our targets have no depth or stencil to test. */
function resetOutput(gl: WebGL2RenderingContext): Undo[] {
  const enabled = [gl.CULL_FACE, gl.DITHER, gl.RASTERIZER_DISCARD, gl.SCISSOR_TEST].filter((switched) =>
    gl.isEnabled(switched),
  );
  enabled.forEach((switched) => gl.disable(switched));

  // An app may blend and mask each draw buffer apart. We draw to the first, and leave the others alone.
  const indexed = gl.getExtension('OES_draw_buffers_indexed');
  const setOutput = (blend: boolean, [r, g, b, a]: boolean[]): void => {
    if (indexed) {
      indexed[blend ? 'enableiOES' : 'disableiOES'](gl.BLEND, 0);
      indexed.colorMaskiOES(0, r, g, b, a);
    } else {
      gl[blend ? 'enable' : 'disable'](gl.BLEND);
      gl.colorMask(r, g, b, a);
    }
  };
  const blend = gl.isEnabled(gl.BLEND);
  const mask: boolean[] = gl.getParameter(gl.COLOR_WRITEMASK);
  setOutput(false, [true, true, true, true]);
  return [() => setOutput(blend, mask), () => enabled.forEach((switched) => gl.enable(switched))];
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
