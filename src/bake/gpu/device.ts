import { rendererOf } from './context.js';
import { createSpares, type Spares } from './spares.js';

/** An entry of the program cache. */
export interface Program {
  readonly program: WebGLProgram;
  /** Set once it has linked. */
  setters?: Record<string, (value: unknown) => void>;
  /** The running bakes that need it. */
  users: number;
}

/** What a baker holds on a context, until the context is lost or the baker is disposed. */
export interface Device {
  readonly gl: WebGL2RenderingContext;
  readonly renderer: string;
  /** Whether the app has the context too, so that its state may be anything and must be left as it was. */
  shared: boolean;
  /** Whether float textures can be drawn to. If not, `bakeTexture` copies the bits in through a buffer. */
  readonly drawsFloats: boolean;
  /** Whether 32-bit float textures can be filtered. */
  readonly filtersFloats: boolean;
  /** The most planes that it is known to draw to at once. */
  provenPlanes: number;
  /** Has no attributes: the one triangle comes from `gl_VertexID`. */
  readonly vertexArray: WebGLVertexArrayObject;
  /** Makes any texture readable by `texelFetch`, whatever its own filter. */
  readonly nearest: WebGLSampler;
  /** By fragment shader, the least recently used first. */
  readonly programs: Map<string, Program>;
  readonly spares: Spares;
  /** The usage of buffers that are read back. */
  readonly readUsage: GLenum;
  /** Why it no longer works, if so. */
  ended(): 'lost' | 'disposed' | undefined;
  dispose(): void;
}

export function createDevice(gl: WebGL2RenderingContext, own: boolean): Device {
  let end: 'lost' | 'disposed' | undefined;
  // A context can be lost and restored between two looks at it, so asking is not enough.
  const onLoss = (): void => void (end ??= 'lost');
  gl.canvas.addEventListener('webglcontextlost', onLoss);
  if (own) gl.disable(gl.DITHER);

  const vertexArray = gl.createVertexArray();
  const nearest = gl.createSampler();
  gl.samplerParameteri(nearest, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  gl.samplerParameteri(nearest, gl.TEXTURE_MAG_FILTER, gl.NEAREST);
  const programs = new Map<string, Program>();
  const spares = createSpares();
  const ended = (): typeof end => (end ??= gl.isContextLost() ? 'lost' : undefined);

  return {
    gl,
    renderer: rendererOf(gl),
    shared: !own,
    drawsFloats: !!gl.getExtension('EXT_color_buffer_float'),
    filtersFloats: !!gl.getExtension('OES_texture_float_linear'),
    provenPlanes: 1,
    vertexArray,
    nearest,
    programs,
    spares,
    // Chromium copies every READ buffer ahead, does not use the copy, and warns of that. Firefox warns of any other.
    readUsage: /Chromium/.test(gl.getParameter(gl.VERSION)) ? gl.STREAM_COPY : gl.STREAM_READ,
    ended,
    dispose() {
      gl.canvas.removeEventListener('webglcontextlost', onLoss);
      spares.clear();
      if (ended()) return;
      end = 'disposed';
      programs.forEach(({ program }) => gl.deleteProgram(program));
      gl.deleteVertexArray(vertexArray);
      gl.deleteSampler(nearest);
      // A page gets about 16 contexts, and garbage collection frees one too late.
      if (own) gl.getExtension('WEBGL_lose_context')?.loseContext();
    },
  };
}
