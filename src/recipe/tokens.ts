/** A piece of JSON. A `literal` is a number, true, false or null; what is no JSON at all is `wrong`. */
export interface Token {
  readonly kind: 'mark' | 'string' | 'literal' | 'wrong' | 'end';
  readonly text: string;
  readonly offset: number;
}

/** A comment, or white space, with the no-break and zero-width kinds that text pasted from a page has. */
const GAP = /[\s\u200B]+|\/\/[^\r\n]*|\/\*[^]*?\*\//y;

const PATTERNS = [
  ['mark', /[{}[\]:,]/y],
  ['literal', /(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)(?![\w.+-])/y],
  ['string', /"(?:[ !#-[\]-\uFFFF]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"/y],
  ['wrong', /"(?:[^"\\\r\n]|\\.)*"?|[^\s{}[\]:,"]+/y],
] as const;

/** The first token from `offset` on. */
export function nextToken(source: string, offset: number): Token {
  while (matchAt(GAP, source, offset)) offset = GAP.lastIndex;
  for (const [kind, pattern] of PATTERNS) {
    if (matchAt(pattern, source, offset))
      return { kind, text: source.slice(offset, pattern.lastIndex), offset };
  }
  return { kind: 'end', text: '', offset };
}

function matchAt(pattern: RegExp, source: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(source);
}
