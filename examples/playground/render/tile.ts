import { setUniforms } from 'twgl.js';
import { createCache } from './cache.js';
import type { ImageUniform, Layer } from './layer.js';
import { finished, pause, type Programs } from './programs.js';
import { createTarget, deleteTarget, type Target } from './targets.js';

export interface Device {
  readonly gl: WebGL2RenderingContext;
  readonly programs: Programs;
  imageTexture(image: ImageUniform): WebGLTexture;
}

/** A map's texture. It follows a change at once with a draft, and then sharpens a strip at a time. */
export interface Tile {
  /** A new object whenever the picture changes. */
  readonly front: Target | undefined;
  shows(layer: Layer): boolean;
  /** Draws a layer as large as fits in about `milliseconds`, up to `size`. */
  draft(layer: Layer, size: number, milliseconds: number): Promise<void>;
  isSharp(size: number): boolean;
  /** Draws one more strip of the layer at full size. The texture changes with the last. */
  sharpen(layer: Layer, size: number): Promise<void>;
  /** Works towards having a layer's program ready ahead of a drag. Returns false once it is. */
  prepare(layer: Layer): Promise<boolean>;
  dispose(): void;
}

const SMALLEST_DRAFT = 96;
const STRIP_MILLISECONDS = 80;
const REST_MILLISECONDS = 300;

/** Programs that have drawn: some drivers only compile at the first draw. */
const warm = new WeakSet<object>();

/** Returns a function that gives the tile of a name. The tiles of maps that are long out of sight are freed. */
export function createTiles(device: Device): (name: string) => Tile {
  const tiles = createCache<Tile>(10, (tile) => tile.dispose());
  return (name) => tiles(name, () => createTile(device));
}

function createTile({ gl, programs, imageTexture }: Device): Tile {
  let front: Target | undefined;
  let back: Target | undefined;
  let picture: Layer['picture'] = [];
  let lastDrawn = '';
  let rowsDone = 0;
  let texelsPerMillisecond = 600;

  async function draw(layer: Layer, target: Target, y: number, rows: number): Promise<void> {
    const info = await programs(layer.sources);
    const images = Object.fromEntries(layer.images.map(([name, image]) => [name, imageTexture(image)]));
    const start = performance.now();
    gl.useProgram(info.program);
    setUniforms(info, { ...layer.uniforms, ...images, u_size: target.size });
    gl.bindVertexArray(null);
    gl.bindFramebuffer(gl.FRAMEBUFFER, target.framebuffer);
    gl.viewport(0, y, target.size, rows);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    await finished(gl);
    if (warm.has(info) && rows > 1) texelsPerMillisecond = (rows * target.size) / (performance.now() - start);
    warm.add(info);
    lastDrawn = layer.sources[1];
  }

  function backOfSize(size: number): Target {
    if (back?.size === size) return back;
    deleteTarget(gl, back);
    rowsDone = 0;
    return (back = createTarget(gl, size));
  }

  function flip(): void {
    [front, back, rowsDone] = [back && { ...back }, front, 0];
    gl.bindTexture(gl.TEXTURE_2D, front?.texture ?? null);
    gl.generateMipmap(gl.TEXTURE_2D);
  }

  return {
    get front() {
      return front;
    },
    shows: (layer) =>
      layer.picture.length === picture.length && layer.picture.every((part, i) => part === picture[i]),
    async draft(layer, size, milliseconds) {
      const affordable = 32 * Math.round(Math.sqrt(texelsPerMillisecond * milliseconds) / 32);
      const target = backOfSize(Math.min(size, Math.max(SMALLEST_DRAFT, affordable)));
      await draw(layer, target, 0, target.size);
      picture = layer.picture;
      flip();
    },
    isSharp: (size) => (front?.size ?? 0) >= size,
    async sharpen(layer, size) {
      const target = backOfSize(size);
      const rows = Math.max(24, Math.floor((texelsPerMillisecond * STRIP_MILLISECONDS) / size));
      await draw(layer, target, rowsDone, Math.min(rows, size - rowsDone));
      if ((rowsDone += rows) >= size) flip();
    },
    async prepare(layer) {
      if (layer.sources[1] === lastDrawn) return false;
      // Nodes that the selection only passes cost nothing, and the view can be moved while a program compiles.
      const rested = performance.now() - layer.madeAt > REST_MILLISECONDS;
      const ready = await Promise.race([pause(30), ...(rested ? [programs(layer.sources)] : [])]);
      if (ready) await draw(layer, backOfSize(1), 0, 1);
      return true;
    },
    dispose: () => [front, back].forEach((target) => deleteTarget(gl, target)),
  };
}
