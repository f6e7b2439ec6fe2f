import { createReadStream } from 'node:fs';
import { dirname } from 'node:path';
import type { Field } from '../../graph/field.js';
import { parseField } from '../../nodes/fields.js';
import { checkSize } from '../../recipe/format.js';
import { readRecipe, type RecipeDraft } from '../../recipe/parse-recipe.js';
import { onFile } from '../file-error.js';
import { loadImages } from './load-images.js';

export interface LoadRecipeOptions {
  /** Hears of each file before it is read, so that a watcher knows it even if it is missing or broken. */
  readonly onRead?: (path: string) => void;
}

/** The field in a recipe file, with the PNGs that it names read from beside it. */
export async function loadRecipe(path: string, { onRead }: LoadRecipeOptions = {}): Promise<Field> {
  const { data, locate } = await openRecipe(path, { onRead });
  try {
    return parseField(await loadImages(data, dirname(path), onRead));
  } catch (error) {
    throw locate(error);
  }
}

/** Reads a recipe file but does not yet check its field. */
export function openRecipe(path: string, { onRead }: LoadRecipeOptions = {}): Promise<RecipeDraft> {
  onRead?.(path);
  return onFile('read', path, () => readRecipeStream(createReadStream(path)));
}

/** Stops at the size limit, so that a huge file is refused at once. */
export async function readRecipeStream(stream: AsyncIterable<Uint8Array>): Promise<RecipeDraft> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    checkSize((size += chunk.length));
    chunks.push(chunk);
  }
  return readRecipe(Buffer.concat(chunks));
}
