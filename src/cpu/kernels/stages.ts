import type { Arguments, Loop } from '../simd/compiled.js';
import type { FormulaSignature } from '../simd/loop.js';
import type { Arena } from './arena.js';
import type { Samples, Stages } from './batch.js';

/** Stages that go into `list`. */
export function createStages(
  list: (() => void)[],
  arena: Arena,
  batches: Pick<Stages, 'count' | 'scattered'>,
): Stages {
  const ids = new Map<unknown, number>();
  const made = new Map<string, unknown>();
  const idOf = (part: unknown) => {
    if (!ids.has(part)) ids.set(part, ids.size);
    return ids.get(part);
  };
  return {
    ...batches,
    ...arena,
    zeros: arena.floats(batches.count),
    add: (stage) => list.push(stage),
    shared<T>(parts: readonly unknown[], make: () => T) {
      const key = parts.map(idOf).join();
      if (!made.has(key)) made.set(key, make());
      return made.get(key) as T;
    },
  };
}

export function newSamples(s: Stages, length: number): Samples[] {
  return Array.from({ length }, () => s.floats(s.count));
}

/** The results of a formula for each batch. The same formula of the same inputs is worked out once. */
export function computeAll<S>(
  s: Stages,
  formula: Loop<FormulaSignature<S>>,
  inputs: Arguments<S>,
  results: number,
): Samples[] {
  return s.shared([formula, ...Object.entries(inputs as object).flat()], () => {
    const outputs = newSamples(s, results);
    s.add(s.bind(formula, { count: s.count, inputs, outputs } as Arguments<FormulaSignature<S>>));
    return outputs;
  });
}

/** The same for a formula with one result. */
export function compute<S>(s: Stages, formula: Loop<FormulaSignature<S>>, inputs: Arguments<S>): Samples {
  return computeAll(s, formula, inputs, 1)[0];
}

/** Any JavaScript function of one number, at the price of a call for each point. */
export function mapped(s: Stages, input: Samples, map: (x: number) => number): Samples {
  const out = s.floats(s.count);
  s.add(() => {
    for (let i = 0; i < out.length; i++) out[i] = map(input[i]);
  });
  return out;
}
