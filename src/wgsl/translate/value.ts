import { literal } from '../../glsl/terms.js';
import { refuse } from '../refuse.js';
import { type Scalar, type Type, typeName, vectorOf } from '../types.js';

/** A translated expression. */
export interface Value {
  readonly code: string;
  readonly type: Type;
  /** Its outermost operator, or `'unary'`. A name, a literal or a call has none. */
  readonly operator?: string;
  /** Whether WGSL works it out while compiling. It then treats an overflow or a division by zero as an error. */
  readonly isConstant?: boolean;
  /** The value of a scalar constant, where it is known. */
  readonly number?: number;
}

/** A number as a literal of this type. An integer wraps around, as in GLSL. */
export function numberValue(base: Scalar, given: number): Value {
  const number = { f32: given, i32: given | 0, u32: given >>> 0, bool: Number(given !== 0) }[base];
  const code = { f32: literal(number), i32: `${number}`, u32: `${number}u`, bool: `${number !== 0}` }[base];
  return { code, type: vectorOf(base), operator: number < 0 ? 'unary' : undefined, isConstant: true, number };
}

export function literalValue(text: string): Value {
  if (text === 'true' || text === 'false') return numberValue('bool', Number(text === 'true'));
  const isHex = /^0x/i.test(text);
  if (!isHex && /[.e]/i.test(text)) {
    const number = parseFloat(text);
    if (!Number.isFinite(Math.fround(number))) refuse(`the number ${text}`, 'keep it below 3.4e38');
    return { ...numberValue('f32', number), code: text.replace(/f$/i, '') };
  }
  const number = parseInt(text, isHex ? 16 : text.startsWith('0') ? 8 : 10);
  const value = numberValue(/u$/i.test(text) ? 'u32' : 'i32', number);
  return isHex && value.number === number ? { ...value, code: text.replace(/U$/, 'u') } : value;
}

/** The code, in parentheses if it has an operator, so that a member or an index may follow. */
export function enclosed({ code, operator }: Value): string {
  return operator ? `(${code})` : code;
}

/** A call of one of WGSL's own functions or constructors, which is constant if its arguments are. */
export function call(name: string, args: readonly Value[], type: Type): Value {
  // WGSL would read `f(a < b, c > d)` as a template `a<b, c>`.
  const list = args.map((arg, i) => (i < args.length - 1 && / < /.test(arg.code) ? enclosed(arg) : arg.code));
  return { code: `${name}(${list.join(', ')})`, type, isConstant: args.every((arg) => arg.isConstant) };
}

/** A scalar as a vector of this size. A vector stays as it is. */
export function splat(value: Value, size: number): Value {
  const type = vectorOf(value.type.base, size);
  return value.type.size === size ? value : call(typeName(type), [value], type);
}

/** A scalar or vector with components of another type. */
export function convert(value: Value, base: Scalar): Value {
  if (value.type.base === base) return value;
  if (value.number !== undefined) return numberValue(base, value.number);
  const type = vectorOf(base, value.type.size);
  return call(typeName(type), [value], type);
}

export function swizzle(value: Value, components: string): Value {
  const type = vectorOf(value.type.base, components.length);
  return { code: `${enclosed(value)}.${components}`, type, isConstant: value.isConstant };
}
