import { printParseErrorCode, visit } from 'jsonc-parser';
import { show } from '../error.js';
import { LIMITS } from '../graph/limits.js';
import { positionOf, RecipeError } from './recipe-error.js';
import { syntaxProblem } from './syntax-problem.js';

/** A JSON value and where it stands. A member of an object stands where its name does. */
export interface Located {
  readonly offset: number;
  value?: unknown;
  /** By name, or by index in a list. */
  readonly members?: Map<string, Located>;
}

/** A node may sit in a list, and the last one's options nest a little further. */
const DEEPEST = 2 * LIMITS.depth + 8;

/** Strings and comments, which stay as they are, or a space that web pages and word processors put between them. */
const ODD_SPACES =
  /"(?:[^"\\\n]|\\.)*"?|\/\/.*|\/\*[^]*?(?:\*\/|$)|([\u00A0\u2000-\u200B\u202F\u3000\uFEFF])/g;

/** Reads JSON that may have comments and trailing commas. It refuses a name given twice. */
export function readJson(text: string): Located {
  const open: { node: Located; isList: boolean }[] = [];
  let root: Located | undefined;
  let name = { key: '', offset: 0 };

  const refuse = (problem: string, offset: number, path = ''): never => {
    throw new RecipeError(path, problem, text, offset);
  };
  const add = (offset: number, rest: Omit<Located, 'offset'>) => {
    const parent = open.at(-1);
    const key = parent?.isList ? String(parent.node.members!.size) : name.key;
    const node = { offset: parent && !parent.isList ? name.offset : offset, ...rest };
    if (parent) parent.node.members!.set(key, node);
    else root = node;
    return node;
  };
  const begin = (offset: number, isList: boolean) => {
    if (open.length >= DEEPEST)
      refuse(`nested more than ${LIMITS.depth} deep; bake a part and use it as an image`, offset);
    open.push({ node: add(offset, { members: new Map() }), isList });
  };
  const end = () => {
    const { node, isList } = open.pop()!;
    const entries = Array.from(node.members!, ([key, member]) => [key, member.value]);
    node.value = isList ? entries.map(([, value]) => value) : Object.fromEntries(entries);
  };

  visit(
    text.replace(ODD_SPACES, (match, space) => (space ? ' ' : match)),
    {
      onObjectBegin: (offset) => begin(offset, false),
      onArrayBegin: (offset) => begin(offset, true),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(key, offset) {
        const first = open.at(-1)!.node.members!.get(key);
        if (first) {
          const problem = `given twice, first on line ${positionOf(text, first.offset).line}; keep one`;
          refuse(problem, offset, key.slice(0, 40));
        }
        name = { key, offset };
      },
      onLiteralValue(value: unknown, offset) {
        if (typeof value === 'string' && value.includes('\uFFFD')) {
          refuse(`${show(value)} is in an unknown encoding; save the file as UTF-8`, offset);
        }
        add(offset, { value });
      },
      onError: (code, offset, length) =>
        refuse(syntaxProblem(printParseErrorCode(code), text, offset, length), offset),
    },
    { allowTrailingComma: true },
  );
  return root!;
}

/** The offset of what a path such as `source.frequency[1]` leads to, or of as much of it as the text has. */
export function offsetOf(node: Located, path: string): number {
  for (const key of path.split(/[.[\]]+/)) {
    const member = node.members?.get(key);
    if (!member) break;
    node = member;
  }
  return node.offset;
}
