// Each operation of a loop, in WebAssembly's text format and in JavaScript. The two must give the same bits.
import type { Type } from '../../cpu/simd/code.js';

/** An operation's result type and the type of its first operand. */
export interface Types {
  readonly to: Type;
  readonly from: Type;
}

const SHAPES: Readonly<Record<Type, string>> = {
  float32: 'f32x4',
  float64: 'f64x2',
  int: 'i32x4',
  mask32: 'i32x4',
  mask64: 'i64x2',
  uniform: 'i32',
};

/** Four float64 numbers take two registers. An operation is written once for each, and `half` says which. */
export function halvesOf(type: Type): number[] {
  return type === 'float64' || type === 'mask64' ? [0, 1] : [0];
}

export function watConstant(type: Type, value: number): string {
  if (type === 'uniform') return `(i32.const ${value | 0})`;
  const number = type === 'float32' ? Math.fround(value) : type === 'float64' ? value : value | 0;
  const lanes = Array(4 / halvesOf(type).length).fill(String(number).replace('Infinity', 'inf'));
  return `(v128.const ${SHAPES[type]} ${lanes.join(' ')})`;
}

/** `operands` has the expressions of each operand's registers. */
export function watOperation(operation: string, types: Types, operands: string[][], half: number): string {
  const { to, from } = types;
  const [a, b, c] = operands.map((halves) => halves[half] ?? halves[0]);
  switch (operation) {
    case 'laneCount':
      return '(i32.const 4)';
    case 'laneNumber':
      return '(v128.const i32x4 0 1 2 3)';
    case 'convert':
      return watConversion(types, operands[0], half);
    case 'any':
      return `(v128.any_true ${from === 'mask64' ? `(v128.or ${operands[0].join(' ')})` : a})`;
    case 'keep':
      return `(v128.and ${a} ${b})`;
    case 'select':
      return `(v128.bitselect ${b} ${c} ${a})`;
  }
  const bitwise = to !== 'uniform' && ['and', 'or', 'xor', 'not'].includes(operation);
  const signed = !from.startsWith('float') && ['lt', 'ge'].includes(operation);
  return `(${bitwise ? 'v128' : SHAPES[from]}.${operation}${signed ? '_s' : ''} ${a} ${b ?? ''})`;
}

function watConversion({ to, from }: Types, [low, high]: string[], half: number): string {
  const half32 = half ? shuffle(low, low, [2, 3, 2, 3]) : low;
  // Adding 1.5 times a power of two moves a whole number into the low bits of a float.
  const lowBits = (x: string) => `(f64x2.add ${x} ${watConstant('float64', 1.5 * 2 ** 52)})`;
  const shifter = watConstant('float32', 1.5 * 2 ** 23);
  const conversions: Record<string, string> = {
    'uniform int': `(i32x4.splat ${low})`,
    'int float32': `(f32x4.convert_i32x4_s ${low})`,
    'int float64': `(f64x2.convert_low_i32x4_s ${half32})`,
    'float32 int': `(i32x4.sub (f32x4.add ${low} ${shifter}) ${shifter})`,
    'float32 float64': `(f64x2.promote_low_f32x4 ${half32})`,
    'float64 int': shuffle(lowBits(low), lowBits(high), [0, 2, 4, 6]),
    'float64 float32': shuffle(
      `(f32x4.demote_f64x2_zero ${low})`,
      `(f32x4.demote_f64x2_zero ${high})`,
      [0, 1, 4, 5],
    ),
    'mask32 mask64': shuffle(low, low, half ? [2, 2, 3, 3] : [0, 0, 1, 1]),
    'mask64 mask32': shuffle(low, high, [0, 2, 4, 6]),
  };
  return conversions[`${from} ${to}`];
}

/** Picks four of the eight 32-bit words of two registers. */
function shuffle(a: string, b: string, words: number[]): string {
  const bytes = words.flatMap((word) => [0, 1, 2, 3].map((byte) => 4 * word + byte));
  return `(i8x16.shuffle ${bytes.join(' ')} ${a} ${b})`;
}

export function javascriptConstant(type: Type, value: number): string {
  const number = type === 'float32' ? Math.fround(value) : type === 'float64' ? value : value | 0;
  return number < 0 ? `(${number})` : String(number);
}

export function javascriptOperation(operation: string, { to, from }: Types, [a, b, c]: string[]): string {
  const whole = to === 'int' || to === 'uniform';
  const isMask = to.startsWith('mask');
  // A float64 result that is rounded to float32 is the float32 result, for the five operations of IEEE 754.
  const rounded = (x: string) => (whole ? `(${x}) | 0` : to === 'float32' ? `Math.fround(${x})` : x);
  const operations: Record<string, string> = {
    laneCount: '1',
    laneNumber: '0',
    convert: isMask || from === 'uniform' ? a : rounded(a),
    any: a,
    // For integers this needs no branch, which scattered points would often make the processor guess wrong.
    keep: whole ? `${b} & (0 - (${a} | 0))` : `${a} ? ${b} : 0`,
    select: `${a} ? ${b} : ${c}`,
    add: rounded(`${a} + ${b}`),
    sub: rounded(`${a} - ${b}`),
    mul: whole ? `Math.imul(${a}, ${b})` : rounded(`${a} * ${b}`),
    div: rounded(`${a} / ${b}`),
    sqrt: rounded(`Math.sqrt(${a})`),
    abs: `Math.abs(${a})`,
    floor: `Math.floor(${a})`,
    pmin: `${b} < ${a} ? ${b} : ${a}`,
    pmax: `${a} < ${b} ? ${b} : ${a}`,
    lt: `${a} < ${b}`,
    ge: `${a} >= ${b}`,
    eq: `${a} === ${b}`,
    ne: `${a} !== ${b}`,
    and: to === 'int' ? `${a} & ${b}` : `${a} && ${b}`,
    or: to === 'int' ? `${a} | ${b}` : `${a} || ${b}`,
    xor: `${a} ^ ${b}`,
    not: `!${a}`,
    shl: `${a} << ${b}`,
    shr_u: `(${a} >>> ${b}) | 0`,
  };
  return operations[operation];
}
