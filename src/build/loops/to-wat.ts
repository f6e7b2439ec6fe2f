import type { Element, Operand, Parameter, Routine, Statement, Type } from '../../cpu/simd/code.js';
import { Expressions } from './expressions.js';
import { numberLocals } from './locals.js';
import { halvesOf, watConstant, watOperation } from './operations.js';

/** A routine as a WebAssembly function that works on four points at a time. */
export function toWat(routine: Routine, nameOf: (routine: Routine) => string): string {
  const expressions = new Expressions({
    read: (name) => `(local.get $${name})`,
    inline: (expression) => expression,
    define: (name, expression) => `(local.set $${name} ${expression})`,
  });
  const uniforms = new Set<string>();
  /** A `number` is passed as one float64, which fills both halves of a value. */
  const numbers = new Set(routine.parameters.filter(({ type }) => type === 'number').map(({ name }) => name));
  /** Vectors that are the same throughout the function. They are made once, at its start. */
  const invariants = new Map<string, string>();

  function invariant(name: string, expression: string): string {
    invariants.set(name, expressions.define(name, expression));
    return expressions.read(name);
  }

  function get({ type, name }: Operand): string[] {
    return halvesOf(type).map((half) => {
      if (typeof name === 'number')
        return type === 'uniform'
          ? watConstant(type, name)
          : invariant(`${type} ${name}`, watConstant(type, name));
      const register = expressions.read(`${name}.${numbers.has(name) ? 0 : half}`);
      return numbers.has(name) ? invariant(`all ${name}`, `(f64x2.splat ${register})`) : register;
    });
  }

  function set({ type, name }: Operand, value: (half: number) => string): string {
    return halvesOf(type)
      .map((half) => `(local.set $${expressions.shortName(`${name}.${half}`)} ${value(half)})`)
      .join('');
  }

  function address({ array }: Element, type: Type, index: string): string {
    return `(i32.add ${expressions.read(`${array}.0`)} (i32.mul ${index} (i32.const ${bytesOf(type)})))`;
  }

  function access(element: Element, type: Type, half: number): string {
    const offset = 4 * bytesOf(type) * element.field + 16 * half;
    return `offset=${offset} ${address(element, type, get(element.index)[0])}`;
  }

  function gather(element: Element, type: Type, half: number): string {
    const lanes = type === 'float64' ? [2 * half, 2 * half + 1] : [0, 1, 2, 3];
    const load = `v128.load${8 * bytesOf(type)}`;
    return lanes.reduce((loaded, lane, k) => {
      const at = address(element, type, `(i32x4.extract_lane ${lane} ${get(element.index)[0]})`);
      return k ? `(${load}_lane ${k} ${at} ${loaded})` : `(${load}_splat ${at})`;
    }, '');
  }

  function pass(operand: Operand, { type }: Parameter): string {
    return type === 'number' ? `(f64x2.extract_lane 0 ${get(operand)[0]})` : get(operand)[0];
  }

  function print(s: Statement): string {
    if ('target' in s && s.target.type === 'uniform')
      uniforms.add(expressions.shortName(`${s.target.name}.0`));
    switch (s.kind) {
      case 'define': {
        const types = { to: s.target.type, from: (s.operands[0] ?? s.target).type };
        const value = (half: number) => watOperation(s.operation, types, s.operands.map(get), half);
        return halvesOf(types.to)
          .map((half) => expressions.define(`${s.target.name}.${half}`, value(half)))
          .join('');
      }
      case 'reserve':
        return '';
      case 'declare':
      case 'assign':
        return set(s.target, (half) => get(s.value)[half]);
      case 'load':
        return set(s.target, (half) => `(v128.load ${access(s.element, s.target.type, half)})`);
      case 'broadcast': {
        const { type } = s.target;
        const loaded = `(v128.load${8 * bytesOf(type)}_splat ${access(s.element, type, 0)})`;
        // Both halves are the same, and so take one register.
        return set(s.target, (half) => (half ? get(s.target)[0] : loaded));
      }
      case 'gather':
        return set(s.target, (half) => gather(s.element, s.target.type, half));
      case 'store':
        return get(s.value)
          .map((value, half) => `(v128.store ${access(s.element, s.value.type, half)} ${value})`)
          .join('\n');
      case 'if':
        return `(if ${get(s.condition)[0]} (then ${printAll(s.yes)}) (else ${printAll(s.no)}))`;
      case 'repeat':
        return `(loop ${printAll(s.body)} (br_if 0 ${get(s.condition)[0]}))`;
      case 'call': {
        const operands = s.operands.map((operand, k) => pass(operand, s.routine.parameters[k]));
        return set(s.target, () => `(call $${nameOf(s.routine)} ${operands.join(' ')})`);
      }
    }
  }

  function printAll(statements: readonly Statement[]): string {
    return statements.map(print).join('\n');
  }

  const parameters = routine.parameters.map(({ name, type }) => {
    const watType = type === 'number' ? 'f64' : type === 'int' ? 'v128' : 'i32';
    return `(param $${expressions.shortName(`${name}.0`)} ${watType})`;
  });
  const statements = printAll(routine.body) + (routine.result ? get(routine.result)[0] : '');
  const code = expressions.finish([...invariants.values(), statements].join(''));
  const { locals, body } = numberLocals(code, parameters.length, (name) =>
    uniforms.has(name) ? 'i32' : 'v128',
  );
  const result = routine.result ? '(result v128)' : '';
  return `(func $${nameOf(routine)} ${parameters.join('')} ${result} ${locals} ${body})`;
}

function bytesOf(type: Type): number {
  return type === 'float64' ? 8 : 4;
}
