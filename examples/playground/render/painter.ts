import { isShape } from '../model/view.js';
import type { Camera, Point } from './camera.js';
import { drawFlat, drawStretched } from './flat-view.js';
import { createLitView, type Textures } from './lit-view.js';
import { createPrograms, finished } from './programs.js';
import type { Scene } from './scene.js';
import { FLAT_SOURCES, LIT_SOURCES, STRETCH_SOURCES } from './shaders.js';
import { createImageTextures } from './targets.js';
import { createTiles, type Device } from './tile.js';

export interface Painter {
  /** Does the next piece of work towards showing a scene, and returns false when there is none. */
  step(scene: Scene, camera: Camera): Promise<boolean>;
  /** The point of the field under a point of a lit view. */
  pick(scene: Scene, camera: Camera, at: Point): Promise<number[] | undefined>;
}

/** For the drafts of all the maps that changed, together. */
const DRAFT_MILLISECONDS = 40;

/** A painter for one life of a context. Its pieces are short, so that input is never kept waiting. */
export function createPainter(gl: WebGL2RenderingContext): Painter {
  const canvas = gl.canvas as HTMLCanvasElement;
  const device: Device = { gl, programs: createPrograms(gl), imageTexture: createImageTextures(gl) };
  const lit = createLitView(device);
  const tileNamed = createTiles(device);
  let presented: readonly unknown[] = [];

  function texturesOf({ layers }: Scene): Textures {
    return Object.fromEntries(layers.map(({ role, name }) => [role, tileNamed(name).front?.texture]));
  }

  /** Draws the view from the tiles as they are, unless the canvas shows just that. */
  async function present(scene: Scene, camera: Camera, size: readonly number[]): Promise<boolean> {
    const wanted = [scene.view, camera, ...size, ...scene.layers.map(({ name }) => tileNamed(name).front)];
    if (wanted.length === presented.length && wanted.every((part, i) => part === presented[i])) return false;
    // Compiled first, so that clearing and drawing fall in one frame.
    await device.programs(
      scene.ground ? STRETCH_SOURCES : isShape(scene.view.mode) ? LIT_SOURCES : FLAT_SOURCES,
    );
    if (canvas.width !== size[0] || canvas.height !== size[1]) [canvas.width, canvas.height] = size;
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.viewport(0, 0, canvas.width, canvas.height);
    gl.clear(gl.COLOR_BUFFER_BIT);
    const textures = texturesOf(scene);
    if (scene.ground) await drawStretched(device, textures.color as WebGLTexture);
    else if (isShape(scene.view.mode)) await lit.draw(textures, scene, camera);
    else await drawFlat(device, textures.color as WebGLTexture, scene.view, camera);
    await finished(gl);
    presented = wanted;
    return true;
  }

  return {
    pick: (scene, camera, at) => lit.pick(texturesOf(scene), scene, camera, at),

    async step(given, camera) {
      const ratio = Math.min(devicePixelRatio, 2);
      const pixels = [canvas.clientWidth, canvas.clientHeight].map((side) => Math.ceil(side * ratio) || 1);
      const ground = given.ground?.(camera, { width: pixels[0], height: pixels[1] });
      const scene: Scene = ground
        ? { ...given, layers: [{ role: 'color', name: 'ground', layer: ground }] }
        : given;
      const size = ground ? Math.min(2048, Math.max(...pixels)) : mapSize(Math.min(...pixels), scene, camera);
      const work = scene.layers.map(({ name, layer }) => ({ tile: tileNamed(name), layer }));

      const stale = work.filter(({ tile, layer }) => !tile.shows(layer));
      for (const { tile, layer } of stale) {
        const first = !tile.front;
        await tile.draft(layer, size, DRAFT_MILLISECONDS / stale.length);
        // A map that is new to the stage appears without waiting for the others' shaders.
        if (first) break;
      }
      if (await present(scene, camera, pixels)) return true;

      for (const { tile, layer } of work) if (await tile.prepare(layer)) return true;
      const blurred = work.find(({ tile }) => !tile.isSharp(size));
      await blurred?.tile.sharpen(blurred.layer, size);
      return !!blurred;
    },
  };
}

/** Texels across a map: about one for each pixel that a tile covers. */
function mapSize(side: number, { view, solid }: Scene, { zoom }: Camera): number {
  const share = solid ? 2 : view.mode === 'repeat' || view.mode === 'torus' ? 0.5 : 0.9;
  return Math.min(2048, 256 * Math.ceil((side * share * zoom) / 256));
}
