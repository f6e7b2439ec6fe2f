import type { Type } from '../types.js';
import type { Value } from './value.js';

/** What a GLSL name stands for. */
export interface Variable {
  /** The WGSL that reads it. For a pointer, this is the pointer's name. */
  readonly code: string;
  readonly type: Type;
  /** An `out` or `inout` parameter is a pointer. */
  readonly isPointer?: boolean;
  /** Set once something changes it, so that it is declared with `var` and not `let`. */
  isWritten?: boolean;
  /** Of a texture: returns the name of its sampler, which is declared only if this is called. */
  readonly sampler?: () => string;
}

/** A translated function, as its callers see it. */
export interface Callee {
  readonly name: string;
  readonly returns: Type;
  /** A texture that the function filters is followed by its sampler. */
  readonly parameters: readonly { readonly isOutput: boolean; readonly needsSampler: boolean }[];
}

/** What the functions of one module share. Each thing is translated when it is first asked for. */
export interface Module {
  /** A uniform or a constant. */
  global(name: string): Variable | undefined;
  /** The overload for these arguments, or nothing if the source has no function of this name. */
  callee(name: string, types: readonly Type[]): Callee | undefined;
  /** Declares a small function that WGSL lacks, once, and returns its name. `rest` follows the name. */
  helper(name: string, rest: string): string;
}

/** The names that are visible in one block. */
export class Scope {
  private readonly variables = new Map<string, Variable>();

  constructor(
    readonly module: Module,
    private readonly outer?: Scope,
  ) {}

  inner(): Scope {
    return new Scope(this.module, this);
  }

  declare(name: string, variable: Variable): Variable {
    this.variables.set(name, variable);
    return variable;
  }

  find(name: string): Variable | undefined {
    return this.variables.get(name) ?? (this.outer ? this.outer.find(name) : this.module.global(name));
  }
}

export function valueOf({ code, type, isPointer }: Variable): Value {
  return isPointer ? { code: `*${code}`, type, operator: 'unary' } : { code, type };
}
