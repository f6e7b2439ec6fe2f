import { fail } from '../../error.js';

const useCpu = 'bakeCpu(field, options) gives the same result without it';

/** A WebGL2 context on a canvas that nobody sees, in a page or a worker. */
export function createContext(): WebGL2RenderingContext {
  const options: WebGLContextAttributes = {
    antialias: false,
    depth: false,
    powerPreference: 'high-performance',
  };
  // Safari 16 has an OffscreenCanvas without WebGL, so a page falls back to an element.
  const gl =
    (globalThis.OffscreenCanvas && new OffscreenCanvas(1, 1).getContext('webgl2', options)) ??
    globalThis.document?.createElement('canvas').getContext('webgl2', options);
  return gl ?? fail('', `WebGL2 is not available here; ${useCpu}`);
}

/** Refuses what is no WebGL2 context, such as the null of a failed `getContext` or a WebGL1 context. */
export function checkContext(gl: WebGL2RenderingContext): void {
  if (typeof gl?.fenceSync !== 'function') {
    fail('gl', `expected a WebGL2 context, from canvas.getContext('webgl2'); ${useCpu}`);
  }
}

/** The name of the GPU, or of the software that stands in for one. */
export function rendererOf(gl: WebGL2RenderingContext): string {
  const name: string = gl.getParameter(gl.RENDERER) ?? 'unknown';
  // Firefox answers at once, and warns about the extension that the others need.
  const info = name.startsWith('WebKit') && gl.getExtension('WEBGL_debug_renderer_info');
  return info ? gl.getParameter(info.UNMASKED_RENDERER_WEBGL) : name;
}
