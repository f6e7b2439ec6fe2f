import { refuse, reject } from '../refuse.js';
import { isScalarOrVector, type Scalar, type Type, typeName, vectorOf } from '../types.js';
import { atRunTime } from './helpers.js';
import type { Module } from './scope.js';
import { call, convert, enclosed, numberValue, splat, type Value } from './value.js';

const PRODUCTS = ['*', '/', '%'];
const ARITHMETIC = ['+', '-', ...PRODUCTS];
const SHIFTS = ['<<', '>>'];
const BITWISE = ['&', '|', '^'];
const COMPARISONS = ['<', '>', '<=', '>=', '==', '!='];
const BOOL = /* @__PURE__ */ vectorOf('bool');

export function unary(module: Module, operator: string, operand: Value): Value {
  const { type, number, isConstant } = operand;
  if (operator === '+') return operand;
  if (operator === '-') {
    if (number !== undefined && type.base !== 'f32') return numberValue(type.base as Scalar, -number);
    // WGSL negates neither unsigned integers nor matrices.
    if (type.base === 'u32') return binary(module, '-', numberValue('u32', 0), operand);
    if (type.columns) return binary(module, '*', numberValue('f32', -1), operand);
  }
  const known = operator === '-' && number !== undefined ? -number : undefined;
  return { code: operator + enclosed(operand), type, operator: 'unary', isConstant, number: known };
}

export function binary(module: Module, operator: string, left: Value, right: Value): Value {
  if (operator === '^^') return join('!=', left, right, BOOL);
  const operand = rightOperand(operator, left.type, right);
  if (operator === '&&' || operator === '||') return join(operator, left, right, BOOL);
  if (COMPARISONS.includes(operator)) {
    if (!isScalarOrVector(left.type)) refuse(`${operator} on a ${typeName(left.type)}`, 'compare its parts');
    const each = join(operator, left, right, vectorOf('bool', left.type.size));
    // GLSL compares vectors as a whole, and WGSL by component.
    return left.type.size === 1 ? each : call(operator === '==' ? 'all' : 'any', [each], BOOL);
  }

  const type = resultType(left.type, right.type);
  if (!left.isConstant || !right.isConstant) {
    return join(operator, BITWISE.includes(operator) ? splat(left, type.size) : left, operand, type);
  }
  const number = fold(operator, left, right);
  if (number === undefined) {
    const isSafe = type.base === 'f32' && type.size > 1 && operator !== '/';
    return isSafe
      ? join(operator, left, operand, type)
      : binary(module, operator, atRunTime(module, left), right);
  }
  return type.base === 'f32'
    ? { ...join(operator, left, right, type), number }
    : numberValue(type.base as Scalar, number);
}

/** The right operand as WGSL wants it. It mixes scalars with vectors only in arithmetic, and shifts only by `u32`. */
export function rightOperand(operator: string, left: Type, right: Value): Value {
  if (SHIFTS.includes(operator)) return splat(convert(right, 'u32'), left.size);
  if (left.base !== right.type.base) {
    reject(`${operator} has a ${typeName(left)} on one side and a ${typeName(right.type)} on the other`);
  }
  const hasMatrix = left.columns || right.type.columns;
  if (hasMatrix && (operator === '/' || (operator !== '*' && left.columns !== right.type.columns))) {
    refuse(`${operator} on each component of a matrix`, 'work on its columns');
  }
  return BITWISE.includes(operator) ? splat(right, Math.max(left.size, right.type.size)) : right;
}

/** Joins two operands that WGSL accepts as they are. */
export function join(operator: string, left: Value, right: Value, type: Type): Value {
  const [a, b] = [left, right].map((side, i) =>
    standsBare(side.operator, operator, i === 0) ? side.code : enclosed(side),
  );
  return { code: `${a} ${operator} ${b}`, type, operator, isConstant: left.isConstant && right.isConstant };
}

/** Whether an operand needs no parentheses. WGSL ranks fewer operators against each other than GLSL does. */
function standsBare(inner: string | undefined, outer: string, isLeft: boolean): boolean {
  if (!inner || inner === 'unary') return true;
  if (PRODUCTS.includes(outer)) return isLeft && PRODUCTS.includes(inner);
  if (ARITHMETIC.includes(outer)) return (isLeft ? ARITHMETIC : PRODUCTS).includes(inner);
  if (COMPARISONS.includes(outer)) return ARITHMETIC.includes(inner);
  if (SHIFTS.includes(outer)) return false;
  return (isLeft && inner === outer) || (!BITWISE.includes(outer) && COMPARISONS.includes(inner));
}

function resultType(left: Type, right: Type): Type {
  if (left.size === 1) return { ...right, base: left.base };
  if (right.size === 1) return left;
  if (left.columns) return { ...left, columns: right.columns };
  return right.columns ? vectorOf('f32', right.columns) : left;
}

/** The result for two known numbers, if it is finite. */
function fold(operator: string, { number: a, type }: Value, { number: b }: Value): number | undefined {
  if (a === undefined || b === undefined) return undefined;
  const results: Record<string, number> = {
    '+': a + b,
    '-': a - b,
    '*': type.base === 'f32' ? a * b : Math.imul(a, b),
    '/': a / b,
    '%': a % b,
    '<<': a << b,
    '>>': type.base === 'u32' ? a >>> b : a >> b,
    '&': a & b,
    '|': a | b,
    '^': a ^ b,
  };
  return Number.isFinite(Math.fround(results[operator])) ? results[operator] : undefined;
}
