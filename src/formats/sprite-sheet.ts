import { fail, show } from '../error.js';
import { checkKeys } from '../graph/suggest.js';
import type { FloatImage } from '../image/image.js';
import { floatsOf, layoutOf, type SourceImage } from '../image/layout.js';

export interface SpriteSheetOptions {
  /** Frames to a row. By default the sheet is as near to square as it gets. */
  readonly columns?: number;
}

/**
 * Lays the slices of `image` out as one picture, in reading order from the top left. Spare cells hold 0.
 * The faces of a cube, which have their top row first, are turned upright.
 */
export function spriteSheet(image: SourceImage, options: SpriteSheetOptions = {}): FloatImage {
  checkKeys(options, ['columns']);
  const { projection, edges: _edges, ...layout } = layoutOf(image);
  const { width, height, depth, channels } = layout;
  const { columns, rows } = spriteSheetGrid(depth, options);
  const source = floatsOf(image);
  const rowLength = width * channels;
  const data = new Float32Array(columns * rows * height * rowLength);
  for (let frame = 0; frame < depth; frame++) {
    const bottom = (rows - 1 - Math.floor(frame / columns)) * height;
    for (let y = 0; y < height; y++) {
      const from = (frame * height + (projection === 'cube' ? height - 1 - y : y)) * rowLength;
      data.set(
        source.subarray(from, from + rowLength),
        ((bottom + y) * columns + (frame % columns)) * rowLength,
      );
    }
  }
  return { ...layout, width: columns * width, height: rows * height, depth: 1, data };
}

/** How many cells across and down a sprite sheet of `frames` has. */
export function spriteSheetGrid(
  frames: number,
  { columns = Math.ceil(Math.sqrt(frames)) }: SpriteSheetOptions,
) {
  if (!Number.isInteger(columns) || columns < 1 || columns > frames) {
    fail('columns', `${show(columns)} is no whole number from 1 to ${frames}, the number of frames`);
  }
  return { columns, rows: Math.ceil(frames / columns) };
}
