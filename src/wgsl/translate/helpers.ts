import { isScalarOrVector, type Type, typeName } from '../types.js';
import type { Module } from './scope.js';
import { call, type Value } from './value.js';

/** Calls a function of our own. Its parameters are `a`, `b` and `c`, and `body` is the expression that it returns. */
export function callHelper(
  module: Module,
  stem: string,
  args: readonly Value[],
  type: Type,
  body: string,
): Value {
  const parameters = args.map((arg, i) => `${'abc'[i]}: ${typeName(arg.type)}`).join(', ');
  const name = module.helper(
    `${stem}_${typeName(type).replace(/\W/g, '')}`,
    `(${parameters}) -> ${typeName(type)} {\n  return ${body};\n}`,
  );
  return { ...call(name, args, type), isConstant: false };
}

/**
 * Hides from WGSL that a value is constant. An overflow, or the root of a negative number, is an error in a constant
 * expression, while in GLSL and at run time it is not.
 */
export function atRunTime(module: Module, value: Value): Value {
  return value.isConstant ? callHelper(module, 'atRunTime', [value], value.type, 'a') : value;
}

/** GLSL's `test ? yes : no`. WGSL's `select` takes neither matrices nor arrays. */
export function choose(module: Module, test: Value, yes: Value, no: Value): Value {
  const args = [no, yes, test];
  if (isScalarOrVector(yes.type)) return call('select', args, yes.type);
  return callHelper(module, 'select', args, yes.type, 'array(a, b)[u32(c)]');
}
