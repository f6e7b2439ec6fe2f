import * as twgl from 'twgl.js';
import { SHAPES, type Shape } from '../model/view.js';
import type { Camera, Point } from './camera.js';
import { ROLES, type Role } from './cast.js';
import { finished } from './programs.js';
import type { Scene } from './scene.js';
import { LIT_SOURCES, PICK_SOURCES } from './shaders.js';
import type { Device } from './tile.js';

export type Textures = Partial<Record<Role, WebGLTexture>>;

/** Quads along each side of the mesh. */
const STEPS = 240;
const DISTANCE = 5;

/** The texel that stands in for a map that the design lacks: matt clay. */
const STAND_INS: Record<Role, number[]> = {
  color: [168, 162, 154],
  height: [128, 128, 128],
  normal: [128, 128, 255],
  roughness: [150, 150, 150],
  metalness: [0, 0, 0],
  emissive: [0, 0, 0],
  occlusion: [255, 255, 255],
  opacity: [255, 255, 255],
};

/** Draws a material on a lit shape. One grid serves all shapes; the vertex shader bends it. */
export function createLitView({ gl, programs }: Device) {
  const standIns = ROLES.map((role) => twgl.createTexture(gl, { src: [...STAND_INS[role], 255] }));
  const { texcoord, indices } = twgl.primitives.createPlaneVertices(1, 1, STEPS, STEPS);
  const grid = twgl.createBufferInfoFromArrays(gl, { texcoord, indices });
  const onePixel = twgl.createFramebufferInfo(
    gl,
    [{ internalFormat: gl.RGBA32UI, minMag: gl.NEAREST }, { format: gl.DEPTH_COMPONENT16 }],
    1,
    1,
  );
  let mesh: twgl.VertexArrayInfo | undefined;

  function render(
    info: twgl.ProgramInfo,
    textures: Textures,
    { view, solid, hasAlpha }: Scene,
    camera: Camera,
  ): void {
    const { width, height } = gl.canvas;
    const halfHeight = (0.235 * Math.max(1, height / width)) / camera.zoom;
    gl.useProgram(info.program);
    twgl.setUniforms(info, {
      ...Object.fromEntries(ROLES.map((role, i) => [`u_${role}`, textures[role] ?? standIns[i]])),
      u_shape: SHAPES.indexOf(view.mode as Shape),
      u_solid: solid,
      u_hasAlpha: !!hasAlpha,
      u_steps: STEPS,
      u_displacement: view.displacement,
      u_useNormalMap: !!textures.normal,
      u_distance: DISTANCE,
      u_turn: twgl.m4.rotateY(twgl.m4.rotationX(camera.y), camera.x),
      u_projection: twgl.m4.perspective(2 * Math.atan(halfHeight), width / height, 2, 8),
    });
    mesh ??= twgl.createVertexArrayInfo(gl, info, grid);
    twgl.setBuffersAndAttributes(gl, info, mesh);
    gl.clear(gl.DEPTH_BUFFER_BIT);
    // The grid's triangles run clockwise in UV space.
    gl.frontFace(gl.CW);
    for (const feature of [gl.DEPTH_TEST, gl.CULL_FACE]) gl.enable(feature);
    twgl.drawBufferInfo(gl, mesh);
    for (const feature of [gl.DEPTH_TEST, gl.CULL_FACE]) gl.disable(feature);
  }

  return {
    async draw(textures: Textures, scene: Scene, camera: Camera): Promise<void> {
      render(await programs(LIT_SOURCES), textures, scene, camera);
    },

    /** The point of the field under a point of the canvas, if the shape is there. */
    async pick(
      textures: Textures,
      scene: Scene,
      camera: Camera,
      [x, y]: Point,
    ): Promise<number[] | undefined> {
      const info = await programs(PICK_SOURCES);
      const { width, height, clientWidth } = gl.canvas as HTMLCanvasElement;
      const ratio = width / clientWidth;
      const bits = new Uint32Array(4);
      gl.bindFramebuffer(gl.FRAMEBUFFER, onePixel.framebuffer);
      gl.viewport(-Math.floor(width / 2 + x * ratio), -Math.floor(height / 2 - y * ratio), width, height);
      gl.clearBufferuiv(gl.COLOR, 0, bits);
      render(info, textures, scene, camera);
      await finished(gl);
      gl.readPixels(0, 0, 1, 1, gl.RGBA_INTEGER, gl.UNSIGNED_INT, bits);
      return bits[3] ? [...new Float32Array(bits.buffer, 0, 3)] : undefined;
    },
  };
}
