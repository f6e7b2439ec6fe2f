import { NoisetileError } from '../error.js';

/** A fault at a place in a recipe's text. Lines and columns count from 1. */
export class RecipeError extends NoisetileError {
  declare readonly line: number;
  declare readonly column: number;

  constructor(path: string, problem: string, text: string, offset: number) {
    super(path, problem);
    const { line, column } = positionOf(text, offset);
    // A problem may go on for lines, as a shader listing does; the place belongs on the first.
    this.message = this.message.replace(/$/m, ` (line ${line}, column ${column})`);
    this.line = line;
    this.column = column;
  }
}

/** Where an offset is, as an editor counts. */
export function positionOf(text: string, offset: number): { line: number; column: number } {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: lines.at(-1)!.length + 1 };
}
