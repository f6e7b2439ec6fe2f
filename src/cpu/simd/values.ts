// The numbers that a loop works with. A method does not calculate: it records an operation.
import { operate, type Operand, type Precision, type Type } from './code.js';

export abstract class Value {
  constructor(readonly operand: Operand) {}

  /** A value of the same class. */
  like(operand: Operand): this {
    return new (this.constructor as new (operand: Operand) => this)(operand);
  }

  /** A constant of the same type. */
  constant(value: number): this {
    return this.like(this.matching(value));
  }

  /** The operand of a value of the same type, or of a constant. */
  matching(other: this | number): Operand {
    const { type } = this.operand;
    if (typeof other === 'number') return { type, name: other };
    if (other.operand.type !== type)
      throw new Error(`a ${other.operand.type} meets a ${type}; convert one of them first`);
    return other.operand;
  }

  protected apply(operation: string, ...others: (this | number)[]): this {
    return this.like(this.give(this.operand.type, operation, ...others));
  }

  protected give(type: Type, operation: string, ...others: (this | number)[]): Operand {
    return operate(type, operation, this.operand, ...others.map((other) => this.matching(other)));
  }
}

abstract class Numeric extends Value {
  add(other: this | number): this {
    return other === 0 ? this : this.apply('add', other);
  }
  sub(other: this | number): this {
    return other === 0 ? this : this.apply('sub', other);
  }
  mul(other: this | number): this {
    return other === 1 ? this : this.apply('mul', other);
  }
  /** `other` minus this. */
  from(other: number): this {
    return this.constant(other).sub(this);
  }
}

/** A number for each point. */
abstract class Varying extends Numeric {
  lessThan(other: this | number): Mask {
    return this.compare('lt', other);
  }
  atLeast(other: this | number): Mask {
    return this.compare('ge', other);
  }
  differsFrom(other: this | number): Mask {
    return this.compare('ne', other);
  }
  private compare(operation: string, other: this | number): Mask {
    return new Mask(this.give(maskTypeOf(this), operation, other));
  }
}

/** A floating-point number for each point. */
export class Real extends Varying {
  get precision(): Precision {
    return this.operand.type as Precision;
  }
  div(other: this | number): this {
    return this.apply('div', other);
  }
  /** `other` if it is less, so a NaN in `other` is passed over. */
  min(other: this | number): this {
    return this.apply('pmin', other);
  }
  /** `other` if it is greater. */
  max(other: this | number): this {
    return this.apply('pmax', other);
  }
  abs(): this {
    return this.apply('abs');
  }
  floor(): this {
    return this.apply('floor');
  }
  sqrt(): this {
    return this.apply('sqrt');
  }
  squared(): this {
    return this.mul(this);
  }
  to(precision: Precision): Real {
    return precision === this.precision ? this : new Real(this.give(precision, 'convert'));
  }
  /** The low 32 bits of a whole number, whose size must be below 2⁵¹, or 2²² in float32. */
  toInt(): Int {
    return new Int(this.give('int', 'convert'));
  }
}

/** A signed 32-bit integer for each point. Its arithmetic wraps around. */
export class Int extends Varying {
  and(other: this | number): this {
    return this.apply('and', other);
  }
  or(other: this | number): this {
    return this.apply('or', other);
  }
  xor(other: this | number): this {
    return this.apply('xor', other);
  }
  shiftLeft(bits: number): this {
    return this.like(operate('int', 'shl', this.operand, uniform(bits).operand));
  }
  /** Shifts zeros in. */
  shiftRight(bits: number): this {
    return this.like(operate('int', 'shr_u', this.operand, uniform(bits).operand));
  }
  to(precision: Precision): Real {
    return new Real(this.give(precision, 'convert'));
  }
}

/** True or false for each point. */
export class Mask extends Value {
  and(other: this): this {
    return this.apply('and', other);
  }
  or(other: this): this {
    return this.apply('or', other);
  }
  not(): this {
    return this.apply('not');
  }
  /** `yes` at the points where it is true, and `no` at the others. */
  select<T extends Real | Int>(yes: T, no: T | number): T {
    const { type } = yes.operand;
    const mask = maskTypeOf(yes) === this.operand.type ? this.operand : this.give(maskTypeOf(yes), 'convert');
    const chosen =
      no === 0
        ? operate(type, 'keep', mask, yes.operand)
        : operate(type, 'select', mask, yes.operand, (yes as Value).matching(no));
    return yes.like(chosen) as T;
  }
  /**
   * Whether it is true at any of the points that are worked on together. Those differ between WebAssembly and
   * JavaScript, so this may decide how much work is done, but never a result.
   */
  any(): Uniform {
    return new Uniform(this.give('uniform', 'any'));
  }
}

/** One integer for all points: an index, a count or a condition. */
export class Uniform extends Numeric {
  lessThan(other: this | number): this {
    return this.apply('lt', other);
  }
  equals(other: this | number): this {
    return this.apply('eq', other);
  }
  and(other: this): this {
    return this.apply('and', other);
  }
  toInt(): Int {
    return new Int(this.give('int', 'convert'));
  }
}

export function real(precision: Precision, constant: number): Real {
  return new Real({ type: precision, name: constant });
}

export function int(constant: number): Int {
  return new Int({ type: 'int', name: constant });
}

export function uniform(constant: number): Uniform {
  return new Uniform({ type: 'uniform', name: constant });
}

/** How many points are worked on together. */
export function laneCount(): Uniform {
  return new Uniform(operate('uniform', 'laneCount'));
}

/** Each point's place, from 0, among those that are worked on together. */
export function laneNumber(): Int {
  return new Int(operate('int', 'laneNumber'));
}

export function sum(terms: readonly Real[]): Real {
  return terms.reduce((total, term) => total.add(term));
}

export function dot(a: readonly Real[], b: readonly Real[]): Real {
  return sum(a.map((each, axis) => each.mul(b[axis])));
}

/** c₀ + c₁·x + c₂·x² + …, by Horner's rule. */
export function polynomial(x: Real, coefficients: readonly (Real | number)[]): Real {
  return coefficients
    .map((each) => x.like(x.matching(each)))
    .reduceRight((total, coefficient) => total.mul(x).add(coefficient));
}

function maskTypeOf({ operand }: Value): Type {
  return operand.type === 'float64' ? 'mask64' : 'mask32';
}
