import { float, uint } from '../glsl/terms.js';
import type { ForThisPass, GlslResult } from '../graph/glsl-scope.js';
import type { GlslScope } from '../graph/kind.js';
import type { SourceLine } from './includes.js';

/** Passes are written out up to this total cost, so that their constants fold; beyond it, they compile slowly. */
const UNROLL_COST = 24;

/** The statements of one function, and what has been computed in them so far. */
export interface Body extends Pick<GlslScope, 'let' | 'once' | 'variable' | 'statement' | 'each' | 'loop'> {
  readonly lines: SourceLine[];
  /** The node that new lines are put down to. */
  path: string;
  /** Whether new lines are inside a loop whose length differs from pixel to pixel. */
  diverges: boolean;
  /** The results in scope, by node and frame. */
  results: Map<string, Partial<GlslResult>>;
}

export function createBody(): Body {
  const counts = new Map<string, number>();
  let names = new Map<string, string>();
  let indent = '  ';

  const fresh = (hint: string) => {
    const stem = hint.replace(/[^a-z]/gi, '');
    counts.set(stem, (counts.get(stem) ?? 0) + 1);
    // A number keeps it apart from keywords, but `vec2` and `exp2` are some.
    return `${stem}${/(vec|mat|exp|log)$/.test(stem) ? 'N' : ''}${counts.get(stem)}`;
  };

  /** What is named inside a block is forgotten after it. */
  const block = (head: string, write: () => void) => {
    const outside = [indent, names, body.results, body.diverges] as const;
    body.statement(`${head} {`);
    [indent, names, body.results] = [`${indent}  `, new Map(names), new Map(body.results)];
    write();
    [indent, names, body.results, body.diverges] = outside;
    body.statement('}');
  };

  const body: Body = {
    lines: [],
    path: '',
    diverges: false,
    results: new Map(),
    statement: (text) => body.lines.push([indent + text, body.path]),

    variable(type, hint, initial) {
      const name = fresh(hint);
      body.statement(`highp ${type} ${name}${initial === undefined ? '' : ` = ${float(initial)}`};`);
      return name;
    },

    let(type, expression, hint) {
      const text = float(expression);
      return /^[\w.]+$/.test(text) ? text : body.once(text, () => body.variable(type, hint, text));
    },

    once(key, emit) {
      if (!names.has(key)) names.set(key, emit());
      return names.get(key) as string;
    },

    loop(condition, write) {
      block(`while (${condition})`, () => {
        body.diverges = true;
        write();
      });
    },

    each(count, cost, pass) {
      if (unrolls(count, cost)) {
        for (let i = 0; i < count; i++) pass((_, terms) => terms[i]);
        return;
      }
      const index = fresh('i');
      // A chain of choices, because array constructors do not compile on some Mali drivers.
      const forThisPass: ForThisPass = (type, terms, hint) => {
        if (terms.every((term) => term === terms[0])) return terms[0];
        const print = type === 'uint' ? uint : type === 'int' ? String : float;
        const choices = terms.map((term, i) => (i < count - 1 ? `${index} == ${i} ? ` : '') + print(term));
        return body.let(type, choices.join(' : '), hint);
      };
      block(`for (int ${index} = 0; ${index} < ${count}; ${index}++)`, () => pass(forThisPass));
    },
  };
  return body;
}

/** Whether `each` writes out `count` passes of this cost, and not a loop. */
export function unrolls(count: number, cost: number): boolean {
  return count === 1 || (cost < 5 && count * cost <= UNROLL_COST);
}
