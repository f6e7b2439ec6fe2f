import { createReadStream } from 'node:fs';
import { dirname } from 'node:path';
import { fail } from '../../error.js';
import type { Field } from '../../graph/field.js';
import type { Material } from '../../material/types.js';
import { parseField } from '../../nodes/fields.js';
import { checkSize } from '../../recipe/format.js';
import { parseMaterial } from '../../recipe/parse-material.js';
import { holdsMaterial, readRecipe, type RecipeDraft } from '../../recipe/parse-recipe.js';
import { onFile } from '../file-error.js';
import { imageFormatOf } from './load-image.js';
import { loadImages } from './load-images.js';

export interface LoadRecipeOptions {
  /** Hears of each file before it is read, so that a watcher knows it even if it is missing or broken. */
  readonly onRead?: (path: string) => void;
  /** Hears if an image may have been taken for something that it is not. */
  readonly onNote?: (message: string) => void;
}

/** The field in a recipe file, with the images that it names read from beside it. */
export function loadRecipe(path: string, options: LoadRecipeOptions = {}): Promise<Field> {
  return load(path, options, (data) =>
    holdsMaterial(data)
      ? fail('maps', 'this recipe holds a material, not one field; read it with loadMaterial')
      : parseField(data),
  );
}

/** The material in a recipe file, with the images that it names read from beside it. */
export function loadMaterial(path: string, options: LoadRecipeOptions = {}): Promise<Material> {
  return load(path, options, (data) => parseMaterial(data as Field));
}

async function load<T>(
  path: string,
  { onRead, onNote }: LoadRecipeOptions,
  parse: (data: unknown) => T,
): Promise<T> {
  const { data, locate } = await openRecipe(path, { onRead });
  try {
    return parse(await loadImages(data, dirname(path), onRead, onNote));
  } catch (error) {
    throw locate(error);
  }
}

/** Reads a recipe file but does not yet check what it holds. */
export function openRecipe(path: string, { onRead }: LoadRecipeOptions = {}): Promise<RecipeDraft> {
  onRead?.(path);
  return onFile('read', path, () => readRecipeStream(createReadStream(path)));
}

/** Stops at the size limit, so that a huge file is refused at once. */
export async function readRecipeStream(stream: AsyncIterable<Uint8Array>): Promise<RecipeDraft> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    if (size === 0) refuseImage(chunk);
    checkSize((size += chunk.length));
    chunks.push(chunk);
  }
  return readRecipe(Buffer.concat(chunks));
}

function refuseImage(start: Uint8Array): void {
  const format = imageFormatOf(start);
  if (!format) return;
  fail(
    '',
    `this is an image (${format}), not a recipe. To make it tile, name it in a recipe file, as in ` +
      '{ "type": "seamless", "source": { "type": "image", "src": "photo.png" } }, and bake that. ' +
      'To find out whether it tiles already, use "noisetile seams"',
  );
}
