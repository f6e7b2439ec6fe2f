import { readFile } from 'node:fs/promises';
import type { Rollup } from 'vite';
import { NoisetileError } from '../error.js';
import { decodeText } from '../recipe/decode-text.js';
import { RecipeError } from '../recipe/recipe-error.js';
import type { Request } from './request.js';

/** How much of a long line is shown on either side of the fault. */
const REACH = 60;

/** An error as Vite's overlay and terminal show it: with the file, the line and the text around it. */
export async function overlayError(error: unknown, { path, query }: Request): Promise<Rollup.RollupError> {
  if (!(error instanceof NoisetileError)) return error as Error;
  // A stack through the library would only bury the message.
  const fault = { name: error.name, id: path, stack: '' };
  if (!(error instanceof RecipeError)) return { ...fault, message: `${error.message} (in ${path}?${query})` };
  const { message, line, column } = error;
  const text = await readFile(path)
    .then(decodeText)
    .catch(() => '');
  return { ...fault, message, loc: { file: path, line, column }, frame: frame(text, line, column) };
}

/** The faulty line and the two before it, numbered, with a caret under the column. */
function frame(text: string, line: number, column: number): string {
  const [first, left] = [Math.max(1, line - 2), Math.max(0, column - REACH)];
  const width = String(line).length;
  const lines = text.split(/\r\n?|\n/).slice(first - 1, line);
  const numbered = lines.map((each, i) => {
    const shown = each.slice(left, column + REACH).replaceAll('\t', ' ');
    return `${String(first + i).padStart(width)} | ${shown}`;
  });
  return [...numbered, `${' '.repeat(width)} | ${' '.repeat(column - 1 - left)}^`].join('\n');
}
