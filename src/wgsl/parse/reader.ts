import { refuse, reject } from '../refuse.js';
import { glslType, type Type } from '../types.js';
import type { Token } from './tokens.js';

/** Words that start something outside the supported subset, and what to write instead. */
const UNSUPPORTED = new Map([
  ['struct', 'use separate variables'],
  ['switch', 'use if and else'],
  ['discard', 'return a value instead'],
  ['layout', 'use a parameter'],
]);

/** Walks through a list of tokens. */
export class Reader {
  private at = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  /** The next token. After the last one, it has no text. */
  get token(): Token {
    return this.tokens[this.at] ?? { text: '', line: this.tokens.at(-1)?.line ?? 1, comments: [] };
  }

  peek(ahead = 0): string {
    return this.tokens[this.at + ahead]?.text ?? '';
  }

  next(): string {
    return this.tokens[this.at++].text;
  }

  /** Takes the next token if it is one of these, and returns it. */
  accept(...texts: string[]): string | undefined {
    return texts.includes(this.peek()) ? this.next() : undefined;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.unexpected(text);
  }

  unexpected(wanted: string): never {
    const found = this.peek();
    if (UNSUPPORTED.has(found)) refuse(`a ${found}`, UNSUPPORTED.get(found));
    if (/^[iu]?sampler(2D|3D|Cube)/.test(found)) refuse(`a ${found}`, 'use a sampler2D');
    return reject(`expected ${wanted}, and found ${found || 'the end'}`);
  }

  name(): string {
    const isName = /^[a-z_]/i.test(this.peek()) && !UNSUPPORTED.has(this.peek());
    return isName ? this.next() : this.unexpected('a name');
  }

  /** A type, such as `highp vec2` or `float[3]`. WGSL has no precisions. */
  type(): Type {
    this.accept('highp', 'mediump', 'lowp');
    const type = glslType(this.peek()) ?? this.unexpected('a type');
    this.next();
    return this.arrayOf(type);
  }

  /** The type as an array if a size in brackets follows. Empty brackets give the length 0. */
  arrayOf(element: Type): Type {
    if (!this.accept('[')) return element;
    const length = /^\d+$/.test(this.peek()) ? Number(this.next()) : 0;
    if (!this.accept(']'))
      refuse('an array whose size is no plain number', 'write the number, or #define it');
    return { ...element, length };
  }

  /** Items with commas between them, up to a closing parenthesis. */
  list<T>(item: () => T): T[] {
    const items: T[] = [];
    this.accept('void');
    while (!this.accept(')')) {
      if (items.length > 0) this.expect(',');
      items.push(item());
    }
    return items;
  }
}
