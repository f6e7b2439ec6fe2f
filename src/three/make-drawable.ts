import type { DataTexture } from 'three';
import type { FloatImage } from '../image/image.js';
import { packTexels } from './pack-texels.js';

/**
 * Makes a texture's image a canvas that shows it, and that still has the texels as its `data`.
 * Renderers go on reading those. `GLTFExporter` needs the canvas: it flips normal maps, and merges roughness with
 * metalness, by drawing them.
 */
export function makeDrawable(texture: DataTexture, image: FloatImage): void {
  const { width, height, data } = texture.image;
  // Node has no canvas, and an iPhone gives no context once its memory for them is used up.
  const context =
    globalThis.OffscreenCanvas &&
    new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) return;
  const picture = context.createImageData(width, height);
  picture.data.set(data instanceof Uint8Array ? data : packTexels(image, 8, 4));
  context.putImageData(picture, 0, 0);
  texture.image = Object.assign(context.canvas, { data });
}
