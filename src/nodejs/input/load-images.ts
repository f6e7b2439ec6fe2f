import { resolve } from 'node:path';
import { fail, join, NoisetileError } from '../../error.js';
import { isPlain, isRecord } from '../../graph/field.js';
import { CONTENTS, type FloatImage } from '../../image/image.js';
import { loadImage } from './load-image.js';

/** A copy of a recipe's data in which each `image` node holds the pixels of the file that it named. */
export async function loadImages(
  data: unknown,
  folder: string,
  onRead?: (path: string) => void,
  onNote?: (message: string) => void,
): Promise<unknown> {
  const images = new Map<string, FloatImage>();
  const copies = new Map<unknown, unknown>();

  async function load(name: string, asked: unknown, path: string): Promise<FloatImage> {
    // A recipe from Windows works everywhere.
    const file = resolve(folder, name.replaceAll('\\', '/'));
    onRead?.(file);
    const content = CONTENTS.find((known) => known === asked);
    const key = `${content} ${file}`;
    try {
      if (!images.has(key))
        images.set(key, await loadImage(file, { content, onNote: (note) => onNote?.(`${name}: ${note}`) }));
      return images.get(key)!;
    } catch (error) {
      if (error instanceof NoisetileError) fail(path, error.message);
      throw error;
    }
  }

  async function visit(node: unknown, path: string): Promise<unknown> {
    if (!isRecord(node) || !isPlain(node)) return node;
    if (!copies.has(node)) {
      const entries: [string, unknown][] = [];
      for (const [key, value] of Object.entries(node)) {
        const named = node.type === 'image' && key === 'src' && typeof value === 'string';
        entries.push([
          key,
          await (named ? load(value, node.content, join(path, key)) : visit(value, join(path, key))),
        ]);
      }
      copies.set(node, Object.fromEntries(entries));
    }
    return copies.get(node);
  }

  return visit(data, '');
}
