import { createProgramInfoAsync, type ProgramInfo } from 'twgl.js';
import { createCache } from './cache.js';
import type { Sources } from './shaders.js';

export type Programs = (sources: Sources) => Promise<ProgramInfo>;

/** Enough for every map of a few materials, so that undo and going back to a preset compile nothing. */
const KEPT = 40;

/** Compiles each program once, without blocking where the browser can, and forgets the longest unused. */
export function createPrograms(gl: WebGL2RenderingContext): Programs {
  const cache = createCache<Promise<ProgramInfo>>(KEPT, (unused) => {
    unused.then(({ program }) => gl.deleteProgram(program)).catch(() => {});
  });
  return (sources) => cache(sources.join(''), () => compile(gl, sources));
}

async function compile(gl: WebGL2RenderingContext, sources: Sources): Promise<ProgramInfo> {
  try {
    return await createProgramInfoAsync(gl, [...sources], { errorCallback: () => {} });
  } catch (log) {
    const cause = /ERROR:.*/.exec(String(log))?.[0] ?? String(log).slice(0, 200);
    throw new Error(`This device could not compile the shader: ${cause}`);
  }
}

/** Resolves when the GPU has done all that it was given, or the context is lost. */
export async function finished(gl: WebGL2RenderingContext): Promise<void> {
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  gl.flush();
  do await pause(1);
  while (fence && gl.clientWaitSync(fence, 0, 0) === gl.TIMEOUT_EXPIRED);
  if (!gl.isContextLost()) gl.deleteSync(fence);
}

export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
