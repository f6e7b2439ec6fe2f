import { show } from '../error.js';
import type { Token } from './tokens.js';

/** What text that is no JSON looks like, and what its writer should do. The first match counts. */
const HABITS: readonly (readonly [RegExp, (text: string) => string])[] = [
  [/^"(?:[^"\\]|\\.)*$/, () => 'this text is not closed on its line; end it with "'],
  [/^".*\\/, () => 'a \\ starts an escape; in a path, write / for \\'],
  [/^"/, () => 'this text holds a tab or another control character; remove it'],
  [/^```/, () => 'this is a Markdown code fence; keep only what is inside it'],
  [/^['`‘’“”„«]/, (text) => `${text[0]} is not a straight double quote; use "`],
  [/^\/\*/, () => 'this comment is never closed; end it with */'],
  [/^#/, () => 'a comment starts with //, and a colour goes in double quotes'],
  [/^[+-]?(nan|inf(inity)?)$/i, (text) => `${text} is not allowed; use a finite number`],
  [/^(true|false|null)$/i, (text) => `write ${text} in lower case`],
  [/^-?0\d/, () => 'a number cannot start with 0; leave the zero out'],
  [/^[-+.−\d]/, (text) => `${show(text)} is no JSON number; write it like 4, -0.5 or 1e-3`],
  [/^[a-z$_]/i, (text) => `${show(text)} is out of place; names and words go in double quotes`],
];

/** Names the habit that most likely put an unexpected token there, if one is known. */
export function syntaxProblem({ kind, text, offset }: Token, source: string): string | undefined {
  if (source.slice(0, 8).includes('\0')) {
    return 'this is not UTF-8 text; if the file is UTF-16, pass its bytes rather than its text';
  }
  if (kind === 'end')
    return source.trim() ? 'the recipe ends too soon; a value, } or ] is missing' : 'the recipe is empty';
  if (/^\d,\d/.test(source.substring(offset - 2, offset + 1))) {
    return 'a comma splits this number; write decimals with a point, and no thousands separator';
  }
  if (kind !== 'wrong') return undefined;
  const code = text.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  const habit = HABITS.find(([pattern]) => pattern.test(text));
  return (
    habit?.[1](text) ?? `the character U+${code} is out of place; a recipe is JSON, which may have comments`
  );
}
