import { blameLine, refuse, reject } from '../refuse.js';
import type { Located } from './syntax.js';

export interface Token extends Located {
  readonly text: string;
}

interface Macro {
  /** Only a macro that is called like a function has these. */
  readonly parameters?: readonly string[];
  readonly body: readonly string[];
}

const TOKEN =
  /0x[\da-f]+u?|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?[uf]?|\w+|\+\+|--|&&|\|\||\^\^|(?:<<|>>|[-+*/%&|^<>=!])=?|\S/gi;

/** Splits GLSL into tokens, with its directives obeyed and its macros expanded. */
export function tokenize(source: string): Token[] {
  const macros = new Map<string, Macro>();
  const conditions: boolean[] = [];
  const tokens: Token[] = [];
  let comments: string[] = [];
  // The tokens since the last directive. A macro's arguments may run over several lines.
  let pending: Token[] = [];
  const flush = () => {
    for (const token of expand(pending, macros)) tokens.push(token);
    pending = [];
  };

  for (const [index, text] of linesOf(source).entries()) {
    const line = index + 1;
    const code = text.replace(/\/\/.*/, '').trim();
    if (code.startsWith('#')) {
      flush();
      blameLine(
        () => line,
        () => obey(code, macros, conditions),
      );
    } else if (!code) {
      comments = text.trim() ? [...comments, text.trim()] : [];
    } else if (conditions.every(Boolean)) {
      for (const token of code.match(TOKEN) ?? []) {
        pending.push({ text: token, line, comments });
        comments = [];
      }
    }
  }
  flush();
  return tokens;
}

/** The lines without block comments, and with continued lines joined. Every line keeps its number. */
function linesOf(source: string): string[] {
  const lineBreaksOf = (text: string) => text.replace(/[^\n]/g, '');
  return source
    .replace(/\r\n?/g, '\n')
    .replace(/^(?:.*\\\n)+.*/gm, (lines) => lines.replaceAll('\\\n', '') + lineBreaksOf(lines))
    .replace(/\/\/.*|\/\*[^]*?\*\//g, (comment) =>
      comment[1] === '/' ? comment : ` ${lineBreaksOf(comment)}`,
    )
    .split('\n');
}

function obey(code: string, macros: Map<string, Macro>, conditions: boolean[]): void {
  const [, directive, name, parameters, body] = /^#\s*(\w*)\s*(\w*)(\([^)]*\))?(.*)/.exec(code)!;
  if (directive === 'ifdef' || directive === 'ifndef')
    conditions.push(macros.has(name) === (directive === 'ifdef'));
  else if (directive === 'else') conditions.push(!conditions.pop());
  else if (directive === 'endif') conditions.pop();
  else if (!['define', 'undef', 'pragma', ''].includes(directive))
    refuse(`#${directive}`, 'use #ifdef or #ifndef');
  else if (!conditions.every(Boolean)) return;
  else if (directive === 'undef') macros.delete(name);
  else if (directive === 'define') {
    const names = parameters ? (parameters.match(/\w+/g) ?? []) : undefined;
    macros.set(name, { parameters: names, body: body.match(TOKEN) ?? [] });
  }
}

function expand(tokens: readonly Token[], macros: ReadonlyMap<string, Macro>): Token[] {
  const result: Token[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    const macro = macros.get(token.text);
    if (!macro || (macro.parameters && tokens[at + 1]?.text !== '(')) {
      result.push(token);
      continue;
    }
    const { args, end } = macro.parameters ? argumentsAfter(tokens, at) : { args: [], end: at };
    const body = macro.body.flatMap((text) => {
      const given = args[macro.parameters?.indexOf(text) ?? -1];
      return given ? expand(given, macros) : { ...token, text };
    });
    // A macro is not expanded inside itself.
    result.push(...expand(body, new Map([...macros].filter(([name]) => name !== token.text))));
    at = end;
  }
  return result;
}

/** The arguments of the macro whose name is at `start`, and the place of its closing parenthesis. */
function argumentsAfter(tokens: readonly Token[], start: number): { args: Token[][]; end: number } {
  const args: Token[][] = [[]];
  let depth = 0;
  for (let at = start + 2; at < tokens.length; at++) {
    const { text } = tokens[at];
    if (depth === 0 && text === ')') return { args, end: at };
    if (depth === 0 && text === ',') args.push([]);
    else args[args.length - 1].push(tokens[at]);
    depth += Number(text === '(') - Number(text === ')');
  }
  return blameLine(
    () => tokens[start].line,
    () => reject(`the arguments of ${tokens[start].text} have no end`),
  );
}
