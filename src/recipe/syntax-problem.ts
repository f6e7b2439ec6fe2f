import { show } from '../error.js';

/** By the names of jsonc-parser's error codes. */
const PROBLEMS: Readonly<Record<string, string>> = {
  PropertyNameExpected: 'expected a name in double quotes',
  ValueExpected: 'expected a value',
  ColonExpected: 'expected a colon after the name',
  CommaExpected: 'expected a comma before this',
  CloseBraceExpected: 'expected a closing }',
  CloseBracketExpected: 'expected a closing ]',
  EndOfFileExpected: 'more text follows the recipe; keep one recipe in a file',
  UnexpectedEndOfComment: 'this comment is never closed; end it with */',
  UnexpectedEndOfString: 'this text is not closed on its line; end it with "',
  UnexpectedEndOfNumber: 'this number is unfinished; write it like 4, 0.5 or 1e-3',
  InvalidUnicode: 'a \\u needs four hexadecimal digits; in a path, write / for \\',
  InvalidEscapeCharacter: 'a \\ starts an escape; in a path, write / for \\',
  InvalidCharacter: 'this text holds a tab or another control character; remove it',
};

/** Says what is wrong with the token at `offset`, and names the habit that most likely put it there. */
export function syntaxProblem(code: string, text: string, offset: number, length: number): string {
  const token = text.slice(offset, offset + length);
  const before = text.slice(Math.max(0, offset - 2), offset);
  if (text.slice(0, 8).includes('\0')) {
    return 'this is not UTF-8 text; if the file is UTF-16, pass its bytes rather than its text';
  }
  if (offset >= text.length) {
    return text.trim() ? 'the recipe ends too soon; a value, } or ] is missing' : 'the recipe is empty';
  }
  if (/^\d,$/.test(before) && /^\d/.test(token))
    return 'a comma splits this number; write decimals with a point';
  if (/\d$/.test(before) && /^\d/.test(token)) return 'a number cannot start with 0; leave the zero out';
  if (code !== 'InvalidSymbol') return PROBLEMS[code] ?? `${show(token)} is out of place`;
  return symbolProblem(token);
}

function symbolProblem(token: string): string {
  if (/^['`‘’“”„«]/.test(token)) return `${token[0]} is not a straight double quote; use "`;
  if (token.startsWith('#')) return 'a comment starts with //, and a colour goes in double quotes';
  if (/^(nan|inf(inity)?)$/i.test(token)) return `${token} is not allowed; use a finite number`;
  if (/^(true|false|null)$/i.test(token)) return `write ${token} in lower case`;
  if (/^[-+.−]/.test(token)) return `${show(token)} is no JSON number; write it like 4, -0.5 or 1e-3`;
  if (/^[a-z$_]/i.test(token)) return `${show(token)} is out of place; names and words go in double quotes`;
  const code = token.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  return `the character U+${code} is out of place; a recipe is JSON, which may have comments`;
}
