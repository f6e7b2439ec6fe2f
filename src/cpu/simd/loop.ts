// Defines the loops of the `*.loops.ts` files. Such a file runs only while the package is built: the build records
// what its loops do, and replaces the file by one that exports each loop as WebAssembly and as JavaScript.
import { LoopArray } from './arrays.js';
import { newOperand, record, recordBlock, type Operand, type Parameter, type Routine } from './code.js';
import type { Loop, Mirror, Signature } from './compiled.js';
import { forEachPoint } from './control.js';
import { int, Int, real, Real, Uniform, type Value } from './values.js';

/** What a loop's definition gets for each type of parameter. A `number` is a float64 that all points share. */
interface Symbols {
  'float64[]': LoopArray<Real>;
  'float32[]': LoopArray<Real>;
  'int[]': LoopArray<Int>;
  number: Real;
  uniform: Uniform;
  int: Int;
}

export type Inputs<S> = Mirror<S, Symbols>;

/** A loop that a kernel can run, with arguments in the shape of `signature`. */
export function loop<const S extends Signature>(signature: S, body: (inputs: Inputs<S>) => void): Loop<S> {
  // Kernels never see this routine, but the compiled loop that takes its place.
  return recordRoutine(signature, (inputs) => void body(inputs)) as unknown as Loop<S>;
}

/** Code that loops call instead of holding a copy of it. The call is slow, so it is for rare work. */
export function subroutine<const S extends Signature>(
  signature: S,
  body: (inputs: Inputs<S>) => Int | void,
): (inputs: Inputs<S>) => Int {
  const routine = recordRoutine(signature, (inputs) => body(inputs) ?? int(0));
  return (inputs) => {
    const operands = routine.parameters.map(({ path }): Operand => {
      const given = path.reduce((part: unknown, key) => (part as Record<string, unknown>)[key], inputs);
      return given instanceof LoopArray ? { type: 'uniform', name: given.name } : (given as Value).operand;
    });
    const target = newOperand('int');
    record({ kind: 'call', target, routine, operands });
    return new Int(target);
  };
}

/** The signature of a formula with the parameters `S`. */
export type FormulaSignature<S> = { count: 'uniform'; inputs: S; outputs: 'float64[]'[] };

/** A loop that works on each point by itself. Each input is a float64 for the point, whether it is an array or not. */
export function formula<const S extends Record<string, 'float64[]' | 'number'>>(
  parameters: S,
  calculate: (inputs: Record<keyof S, Real>) => Real | Real[],
  results = 1,
): Loop<FormulaSignature<S>> {
  const signature: FormulaSignature<Record<string, 'float64[]' | 'number'>> = {
    count: 'uniform',
    inputs: parameters,
    outputs: times(results, 'float64[]'),
  };
  return loop(signature, ({ count, inputs, outputs }) =>
    forEachPoint(count, (i) => {
      const values = Object.entries(inputs).map(([name, input]) => [
        name,
        input instanceof LoopArray ? input.load(i) : input,
      ]);
      [calculate(Object.fromEntries(values))].flat().forEach((value, k) => outputs[k].store(i, value));
    }),
  ) as Loop<FormulaSignature<S>>;
}

/** A list in a signature. */
export function times<const S extends Signature>(length: number, item: S): S[] {
  return Array.from({ length }, () => item);
}

/** An object with a loop, or further variants, for each key. */
export function variants<const K extends string | number, T>(keys: readonly K[], make: (key: K) => T) {
  return Object.fromEntries(keys.map((key) => [key, make(key)])) as Record<K extends number ? number : K, T>;
}

function recordRoutine<S extends Signature>(signature: S, body: (inputs: Inputs<S>) => Int | void): Routine {
  const parameters: Parameter[] = [];
  const symbolsOf = (part: Signature, path: string[]): unknown => {
    if (typeof part === 'string') {
      parameters.push({ name: path.join('_'), type: part, path });
      return symbolOf(part, path.join('_'));
    }
    const entries = Object.entries(part).map(([key, inner]) => [key, symbolsOf(inner, [...path, key])]);
    return Array.isArray(part) ? entries.map(([, symbol]) => symbol) : Object.fromEntries(entries);
  };
  const [statements, result] = recordBlock(() => body(symbolsOf(signature, []) as Inputs<S>));
  return { parameters, body: statements, result: result?.operand };
}

function symbolOf(type: keyof Symbols, name: string): Symbols[keyof Symbols] {
  if (type === 'number') return new Real({ type: 'float64', name });
  if (type === 'uniform') return new Uniform({ type, name });
  if (type === 'int') return new Int({ type, name });
  if (type === 'int[]') return new LoopArray(name, int(0));
  return new LoopArray(name, real(type === 'float32[]' ? 'float32' : 'float64', 0));
}
