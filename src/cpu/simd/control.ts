// Variables, branches and repetition inside a loop. All points that are worked on together take the same path.
import { newOperand, record, recordBlock } from './code.js';
import { laneCount, uniform, type Uniform, type Value } from './values.js';

export interface Variable<T> {
  get(): T;
  set(value: T): void;
}

export function variable<T extends Value>(initial: T): Variable<T> {
  const target = newOperand(initial.operand.type);
  record({ kind: 'declare', target, value: initial.operand });
  return {
    get() {
      const copy = newOperand(target.type);
      record({ kind: 'declare', target: copy, value: target });
      return initial.like(copy);
    },
    set: (value) => record({ kind: 'assign', target, value: initial.matching(value) }),
  };
}

export function when(condition: Uniform, yes: () => void, no = () => {}): void {
  record({ kind: 'if', condition: condition.operand, yes: recordBlock(yes)[0], no: recordBlock(no)[0] });
}

/** The values that `whenYes` gives if the condition holds, else those of `whenNo`. Only one of the two runs. */
export function branch<T extends Value>(condition: Uniform, whenYes: () => T[], whenNo: () => T[]): T[] {
  const [yes, yesValues] = recordBlock(whenYes);
  const [no, noValues] = recordBlock(whenNo);
  const results = yesValues.map((value, k) => {
    const target = newOperand(value.operand.type);
    record({ kind: 'reserve', target });
    yes.push({ kind: 'assign', target, value: value.operand });
    no.push({ kind: 'assign', target, value: value.matching(noValues[k]) });
    return value.like(target);
  });
  record({ kind: 'if', condition: condition.operand, yes, no });
  return results;
}

/** The value of the case with this number. */
export function choose<T extends Value>(which: Uniform, cases: readonly (() => T[])[], first = 0): T[] {
  if (first === cases.length - 1) return cases[first]();
  return branch(which.equals(first), cases[first], () => choose(which, cases, first + 1));
}

/** Runs `body` once, and again as long as the condition that it returns holds. */
export function repeat(body: () => Uniform): void {
  const [statements, condition] = recordBlock(body);
  record({ kind: 'repeat', body: statements, condition: condition.operand });
}

/** Runs `body` for each index from `start` to below `end`, which must be greater. */
export function forRange(
  start: Uniform,
  end: Uniform,
  step: Uniform | number,
  body: (i: Uniform) => void,
): void {
  const index = variable(start);
  repeat(() => {
    const i = index.get();
    body(i);
    index.set(i.add(step));
    return i.add(step).lessThan(end);
  });
}

/** Runs `body` for `count` points. WebAssembly takes four at a time, so it may run up to three past the end. */
export function forEachPoint(count: Uniform, body: (i: Uniform) => void): void {
  forRange(uniform(0), count, laneCount(), body);
}
