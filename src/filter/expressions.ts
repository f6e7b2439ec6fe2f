import type { Chunk } from '../glsl/chunk.js';
import { code, float, vector, type Term } from '../glsl/terms.js';
import type { CpuScope, GlslScope, GraphNode } from '../graph/kind.js';
import { channelsOf, derivedFacts, derivedNode, type Expression } from './derived.js';

type Apply = (a: number, b: number, c: number) => number;
type Print = (terms: readonly Term[], g: GlslScope) => string;

/** An expression of up to this many operations is written into the one that uses it, and not given a name. */
const INLINE_OPERATIONS = 3;

const operationCounts = /* @__PURE__ */ new WeakMap<GraphNode, number>();

/** A constant with a number for each channel. */
export function constant(values: readonly number[]): GraphNode {
  const node = derivedNode(
    { type: 'constant', glsl: () => vector(values), sample: (_, s) => () => s.out.set(values) },
    derivedFacts(values.length),
  );
  operationCounts.set(node, 0);
  return node;
}

/** The same, as a plain number if all channels are equal. */
export function numbers(values: readonly number[]): Expression {
  return values.every((value) => value === values[0]) ? values[0] : constant(values);
}

export function toNode(expression: Expression): GraphNode {
  return typeof expression === 'number' ? constant([expression]) : expression;
}

export function add(a: Expression, b: Expression): Expression {
  if (a === 0 || b === 0) return a || b;
  return operation(
    'sum',
    [a, b],
    (x, y) => x + y,
    ([x, y]) => `${float(x)} + ${float(y)}`,
  );
}

export function subtract(a: Expression, b: Expression): Expression {
  if (b === 0) return a;
  return operation(
    'difference',
    [a, b],
    (x, y) => x - y,
    ([x, y]) => code`${x} - ${y}`,
  );
}

export function multiply(a: Expression, b: Expression): Expression {
  if (a === 0 || b === 0) return 0;
  if (a === 1 || b === 1) return a === 1 ? b : a;
  return operation(
    'product',
    [a, b],
    (x, y) => x * y,
    ([x, y]) => code`${x} * ${y}`,
  );
}

/** For a divisor that is never negative. Where both are 0, so is the result. */
export function divide(a: Expression, b: Expression): Expression {
  if (typeof b === 'number') return multiply(a, b && 1 / b);
  return operation(
    'ratio',
    [a, max(b, 1e-20)],
    (x, y) => x / y,
    ([x, y]) => code`${x} / ${y}`,
  );
}

export function square(x: Expression): Expression {
  const value = named('value', x);
  return multiply(value, value);
}

export function squareRoot(x: Expression): Expression {
  return builtIn('sqrt', Math.sqrt, max(x, 0));
}

export function min(a: Expression, b: Expression): Expression {
  return builtIn('min', (x, y) => Math.min(x, y), a, b);
}

export function max(a: Expression, b: Expression): Expression {
  return builtIn('max', (x, y) => Math.max(x, y), a, b);
}

export function absolute(x: Expression): Expression {
  return builtIn('abs', Math.abs, x);
}

/** −1 below 0, and 1 from there on. */
export function signOf(x: Expression): Expression {
  return subtract(
    multiply(
      builtIn('step', (edge, value) => (value < edge ? 0 : 1), 0, x),
      2,
    ),
    1,
  );
}

/** Calls a function of GLSL that works on each channel by itself. `apply` is the same function on the CPU. */
export function builtIn(name: string, apply: Apply, ...args: Expression[]): Expression {
  const channels = Math.max(...args.map(channelsOf));
  const widen = (term: Term, i: number) =>
    channelsOf(args[i]) < channels ? `vec${channels}(${float(term)})` : float(term);
  return operation(name, args, apply, (terms) => `${name}(${terms.map(widen).join(', ')})`);
}

/** Calls a chunk that takes floats, once for each channel. `apply` is its CPU reference. */
export function callChunk(chunk: Chunk, apply: Apply, ...args: Expression[]): Expression {
  const channels = Math.max(...args.map(channelsOf));
  const component = (term: Term, i: number, channel: number) =>
    channelsOf(args[i]) > 1 ? code`${term}.${'xyzw'[channel]}` : float(term);
  return operation('value', args, apply, (terms, g) => {
    const call = (channel: number) =>
      `${g.use(chunk)}(${terms.map((term, i) => component(term, i, channel)).join(', ')})`;
    return vector(Array.from({ length: channels }, (_, channel) => call(channel)));
  });
}

/** One channel. An expression with a single channel serves them all, and any other is padded with zeros. */
export function channelOf(expression: Expression, channel: number): Expression {
  if (channelsOf(expression) === 1) return expression;
  if (channel >= channelsOf(expression)) return 0;
  const node = toNode(expression);
  return derivedNode(
    {
      type: 'channel',
      glsl: (_, g) => `${g.value(node)}.${'xyzw'[channel]}`,
      sample(_, s) {
        const value = s.value(node);
        return () => s.out.fill(value[channel], 0, 1);
      },
    },
    derivedFacts(1, [node]),
  );
}

/** Gives an expression a variable of its own in GLSL, whose name starts with `hint`. */
export function named(hint: string, expression: Expression): Expression {
  if (typeof expression === 'number' || !operationCounts.get(expression)) return expression;
  return derivedNode({ ...expression.kind, type: hint }, expression.facts);
}

/** Applies a function to each channel. An argument with one channel serves them all, and numbers are folded. */
function operation(type: string, args: readonly Expression[], apply: Apply, print: Print): Expression {
  if (args.every((arg) => typeof arg === 'number')) return apply(args[0], args[1], args[2]);
  const nodes = args.filter((arg) => typeof arg !== 'number');
  const channels = Math.max(...args.map(channelsOf));
  const inlined = nodes.filter((node) => (operationCounts.get(node) ?? Infinity) <= INLINE_OPERATIONS);

  const termOf = (arg: Expression, g: GlslScope): Term => {
    if (typeof arg === 'number') return arg;
    return inlined.includes(arg) ? (arg.kind.glsl({}, g) as string) : g.value(arg);
  };
  const sample = (_: unknown, s: CpuScope) => {
    const [a, b = a, c = a] = args.map((arg) => ({
      value: typeof arg === 'number' ? [arg] : s.value(arg),
      stride: channelsOf(arg) > 1 ? 1 : 0,
    }));
    return () => {
      for (let i = 0; i < channels; i++)
        s.out[i] = apply(a.value[i * a.stride], b.value[i * b.stride], c.value[i * c.stride]);
    };
  };
  const node = derivedNode(
    {
      type,
      glsl: (_, g) =>
        print(
          args.map((arg) => termOf(arg, g)),
          g,
        ),
      sample,
    },
    derivedFacts(channels, nodes),
  );
  operationCounts.set(
    node,
    inlined.reduce((total, each) => total + (operationCounts.get(each) ?? 0), 1),
  );
  return node;
}
