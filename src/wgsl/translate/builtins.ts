import { refuse } from '../refuse.js';
import { type Scalar, type Type, typeName, vectorOf } from '../types.js';
import { atRunTime, callHelper } from './helpers.js';
import { join, unary } from './operators.js';
import type { Module } from './scope.js';
import { call, splat, type Value } from './value.js';

/** The arguments of a call, and the same with each scalar widened to the size of the others. */
interface Arguments {
  readonly module: Module;
  readonly args: readonly Value[];
  readonly wide: readonly Value[];
  /** The type of the first widened argument, which most functions return. */
  readonly type: Type;
}

type Builtin = (given: Arguments) => Value;

const FLOAT = vectorOf('f32');

const componentwise =
  (name: string): Builtin =>
  ({ wide, type }) =>
    call(name, wide, type);
const returning =
  (name: string, type: Type): Builtin =>
  ({ args }) =>
    call(name, args, type);
const comparison =
  (operator: string): Builtin =>
  ({ args: [a, b], type }) =>
    join(operator, a, b, vectorOf('bool', type.size));
const bitcast =
  (base: Scalar): Builtin =>
  ({ args, type: { size } }) =>
    call(`bitcast<${typeName(vectorOf(base, size))}>`, args, vectorOf(base, size));

/** The functions that have a finite result for any finite arguments. */
const TOTAL = 'abs sign floor ceil trunc round fract min max step sin cos tanh asinh radians'.split(' ');
const PARTIAL =
  'tan asin acos sinh cosh acosh atanh degrees pow exp exp2 log log2 sqrt cross reflect fwidth'.split(' ');

const BUILTINS: Readonly<Record<string, Builtin>> = {
  ...Object.fromEntries([...TOTAL, ...PARTIAL].map((name) => [name, componentwise(name)])),
  roundEven: componentwise('round'),
  inversesqrt: componentwise('inverseSqrt'),
  faceforward: componentwise('faceForward'),
  dFdx: componentwise('dpdx'),
  // The framebuffer's y points down in WebGPU.
  dFdy: ({ module, args, type }) => unary(module, '-', call('dpdy', args, type)),
  atan: ({ args, type }) => call(args.length > 1 ? 'atan2' : 'atan', args, type),
  refract: ({ args, type }) => call('refract', args, type),
  // WGSL's % keeps the sign of the dividend.
  mod: ({ module, wide, type }) => callHelper(module, 'mod', wide, type, 'a - b * floor(a / b)'),
  mix: ({ args, type }) => call(args[2].type.base === 'bool' ? 'select' : 'mix', args, type),
  clamp: (given) => call('clamp', withValidBounds(given, 1), given.type),
  smoothstep: (given) => call('smoothstep', withValidBounds(given, 0), given.type),
  length: returning('length', FLOAT),
  distance: returning('distance', FLOAT),
  determinant: returning('determinant', FLOAT),
  dot: ({ args, type }) => (type.size > 1 ? call('dot', args, FLOAT) : join('*', args[0], args[1], FLOAT)),
  normalize: ({ args, type }) => call(type.size > 1 ? 'normalize' : 'sign', args, type),
  transpose: ({ args, type }) =>
    call('transpose', args, { ...type, size: type.columns ?? 1, columns: type.size }),
  lessThan: comparison('<'),
  lessThanEqual: comparison('<='),
  greaterThan: comparison('>'),
  greaterThanEqual: comparison('>='),
  equal: comparison('=='),
  notEqual: comparison('!='),
  any: returning('any', vectorOf('bool')),
  all: returning('all', vectorOf('bool')),
  not: ({ module, args }) => unary(module, '!', args[0]),
  floatBitsToInt: bitcast('i32'),
  floatBitsToUint: bitcast('u32'),
  intBitsToFloat: bitcast('f32'),
  uintBitsToFloat: bitcast('f32'),
};

/** Translates a call of one of GLSL's own functions, other than those that read textures. */
export function callBuiltin(module: Module, name: string, given: readonly Value[]): Value {
  if (!Object.hasOwn(BUILTINS, name) || given.length === 0)
    refuse(`a call of ${name}`, 'define it in a chunk under another name');
  const mayFail = !TOTAL.includes(name) && given.every((arg) => arg.isConstant);
  const args = mayFail ? [atRunTime(module, given[0]), ...given.slice(1)] : given;
  const size = Math.max(...args.map((arg) => arg.type.size));
  const wide = args.map((arg) => splat(arg, size));
  return BUILTINS[name]({ module, args, wide, type: wide[0].type });
}

/** WGSL does not compile constant bounds that are in the wrong order. The lower bound is the argument `first`. */
function withValidBounds({ module, args, wide }: Arguments, first: number): readonly Value[] {
  const [low, high] = args.slice(first);
  const isValid = !high.isConstant || (low.number ?? Infinity) < (high.number ?? -Infinity);
  return wide.map((arg, i) => (i === first && !isValid ? atRunTime(module, arg) : arg));
}
