import { show } from '../error.js';
import { LIMITS } from '../graph/limits.js';
import { positionOf, RecipeError } from './recipe-error.js';
import { syntaxProblem } from './syntax-problem.js';
import { nextToken } from './tokens.js';

/** A JSON value and where it stands. A member of an object stands where its name does. */
export interface Located {
  readonly offset: number;
  readonly value: unknown;
  /** By name, or by index in a list. */
  readonly members?: ReadonlyMap<string | number, Located>;
}

/** A node may sit in a list, and the last one's options nest a little further. */
const DEEPEST = 2 * LIMITS.depth + 8;

/** Reads JSON that may have comments and trailing commas. It refuses a name given twice. */
export function readJson(text: string): Located {
  let token = nextToken(text, 0);
  const root = readValue(0);
  if (token.kind !== 'end') unexpected('more text follows the recipe; keep one recipe in a file');
  return root;

  function readValue(depth: number, offset = token.offset): Located {
    if (token.kind === 'literal' || token.kind === 'string') return { offset, value: readLiteral() };
    if (depth >= DEEPEST) refuse(`nested more than ${LIMITS.depth} deep; bake a part and use it as an image`);
    const members = new Map<string | number, Located>();
    if (skip('[')) {
      readUntil(']', () => members.set(members.size, readValue(depth + 1)));
      return { offset, members, value: Array.from(members.values(), ({ value }) => value) };
    }
    if (!skip('{')) unexpected('expected a value');
    readUntil('}', () => readMember(members, depth + 1));
    return {
      offset,
      members,
      value: Object.fromEntries(Array.from(members, ([key, { value }]) => [key, value])),
    };
  }

  function readUntil(closer: string, readItem: () => void): void {
    while (!skip(closer)) {
      readItem();
      if (!skip(',') && token.text !== closer) unexpected(`expected a comma or ${closer} before this`);
    }
  }

  function readMember(members: Map<string | number, Located>, depth: number): void {
    const { kind, offset } = token;
    if (kind !== 'string') unexpected('expected a name in double quotes');
    const key = readLiteral() as string;
    if (members.has(key)) {
      const { line } = positionOf(text, members.get(key)!.offset);
      throw new RecipeError(key.slice(0, 40), `given twice, first on line ${line}; keep one`, text, offset);
    }
    if (!skip(':')) unexpected('expected a colon after the name');
    members.set(key, readValue(depth, offset));
  }

  function readLiteral(): unknown {
    const value: unknown = JSON.parse(token.text);
    if (token.text.includes('\uFFFD'))
      refuse(`${show(value)} is in an unknown encoding; save the file as UTF-8`);
    skip(token.text);
    return value;
  }

  /** Moves past the token if it is this one. */
  function skip(expected: string): boolean {
    if (token.text !== expected) return false;
    token = nextToken(text, token.offset + expected.length);
    return true;
  }

  function unexpected(expectation: string): never {
    refuse(syntaxProblem(token, text) ?? expectation);
  }

  function refuse(problem: string): never {
    throw new RecipeError('', problem, text, token.offset);
  }
}
