/** Tools that the tests of the baker import inside the page. */
import { createBaker } from 'noisetile';

const contexts = [];

/** A vertex shader that covers the viewport. */
export const FULL_SCREEN =
  'void main() { gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1); }';

/** A baker on an app's context, which lacks the `hidden` extensions. The last one's context is given up. */
export function appBaker(hidden = []) {
  contexts.pop()?.getExtension('WEBGL_lose_context')?.loseContext();
  const gl = document.createElement('canvas').getContext('webgl2');
  const getExtension = gl.getExtension.bind(gl);
  gl.getExtension = (name) => (hidden.includes(name) ? null : getExtension(name));
  contexts.push(gl);
  const live = trackObjects(gl);
  return { gl, live, baker: createBaker(gl) };
}

/** The set of GL objects that were made and not deleted. */
function trackObjects(gl) {
  const live = new Set();
  const kinds = 'Buffer Framebuffer Program Query Renderbuffer Sampler Shader Sync Texture VertexArray';
  for (const kind of kinds.split(' ')) {
    const [create, free] = [kind === 'Sync' ? 'fenceSync' : `create${kind}`, `delete${kind}`];
    const [make, drop] = [gl[create].bind(gl), gl[free].bind(gl)];
    gl[create] = (...args) => {
      const object = make(...args);
      live.add(object);
      return object;
    };
    gl[free] = (object) => {
      live.delete(object);
      drop(object);
    };
  }
  return live;
}

/** The message of a rejection, or `'resolved'`. */
export function outcome(promise) {
  return promise.then(
    () => 'resolved',
    (error) => `${error.name}: ${error.message}`,
  );
}

export function event(target, name) {
  return new Promise((resolve) =>
    target.addEventListener(name, (happened) => setTimeout(resolve, 0, happened), { once: true }),
  );
}

export function link(gl, vertex, fragment, captured = []) {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, vertex],
    [gl.FRAGMENT_SHADER, fragment],
  ]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, `#version 300 es\nprecision highp float;\n${source}`);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.transformFeedbackVaryings(program, captured, gl.SEPARATE_ATTRIBS);
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error(gl.getProgramInfoLog(program));
  return program;
}

/** What a shader sees of a level of a baked texture through its own filter, `shift` texels to the right. */
export function sampleLevel(gl, baked, level = 0, shift = 0) {
  const [flat, cube] = [gl.TEXTURE_2D, gl.TEXTURE_CUBE_MAP].map((target) => baked.target === target);
  const [width, height] = [baked.width, baked.height].map((n) => Math.max(1, n >> level));
  const depth = cube ? 6 : Math.max(1, baked.depth >> level);
  // OpenGL ES 3.0, table 3.21.
  const direction = `at.z == 0 ? vec3(1, -t, -s) : at.z == 1 ? vec3(-1, -t, s) : at.z == 2 ? vec3(s, 1, t)
    : at.z == 3 ? vec3(s, -1, -t) : at.z == 4 ? vec3(s, -t, 1) : vec3(-s, -t, -1)`;
  const fetch = cube
    ? `textureLod(baked, ${direction}, ${level}.0)`
    : shift
      ? `textureLod(baked, (vec3(at) + vec3(0.5 + float(${shift}), 0.5, 0.5)).xy / vec2(${width}, ${height}), ${level}.0)`
      : `texelFetch(baked, at${flat ? '.xy' : ''}, ${level})`;
  gl.useProgram(
    link(
      gl,
      FULL_SCREEN,
      `uniform highp sampler${cube ? 'Cube' : flat ? '2D' : '3D'} baked;
      out highp uvec4 bits;
      void main() {
        ivec3 at = ivec3(gl_FragCoord.x, int(gl_FragCoord.y) % ${height}, int(gl_FragCoord.y) / ${height});
        float s = float(2 * at.x + 1) / ${width}.0 - 1.0, t = float(2 * at.y + 1) / ${height}.0 - 1.0;
        bits = floatBitsToUint(${fetch});
      }`,
    ),
  );
  gl.bindRenderbuffer(gl.RENDERBUFFER, gl.createRenderbuffer());
  gl.renderbufferStorage(gl.RENDERBUFFER, gl.RGBA32UI, width, height * depth);
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  gl.framebufferRenderbuffer(
    gl.FRAMEBUFFER,
    gl.COLOR_ATTACHMENT0,
    gl.RENDERBUFFER,
    gl.getParameter(gl.RENDERBUFFER_BINDING),
  );
  gl.viewport(0, 0, width, height * depth);
  gl.bindTexture(baked.target, baked.texture);
  gl.drawArrays(gl.TRIANGLES, 0, 3);
  const bits = new Uint32Array(4 * width * height * depth);
  gl.readPixels(0, 0, width, height * depth, gl.RGBA_INTEGER, gl.UNSIGNED_INT, bits);
  const data = new Float32Array(bits.buffer).filter((_, index) => index % 4 < baked.channels);
  return { width, height, depth, data };
}
