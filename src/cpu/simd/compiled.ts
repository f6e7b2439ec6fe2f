// A loop as the build leaves it: with packed.ts, all of this folder that kernels use at run time.
import type { ParameterType } from './code.js';

/** The points that WebAssembly works on together. A loop may run one fewer than this past the end of its arrays. */
export const LANES = 4;

/** The parameters of a loop: types, in any nesting of objects and lists. */
export type Signature = ParameterType | readonly Signature[] | { readonly [name: string]: Signature };

/** The shape of a signature, with each type replaced as `Types` says. */
export type Mirror<S, Types> = S extends keyof Types
  ? Types[S]
  : S extends readonly (infer Item)[]
    ? readonly Mirror<Item, Types>[]
    : { readonly [Name in keyof S]: Mirror<S[Name], Types> };

interface ArgumentTypes {
  'float64[]': Float64Array;
  'float32[]': Float32Array;
  'int[]': Int32Array;
  number: number;
  uniform: number;
}

export type Arguments<S> = Mirror<S, ArgumentTypes>;
export type Argument = ArgumentTypes[keyof ArgumentTypes];

/** The two forms of a loop give the same bits. */
export interface Loop<S> {
  /** Puts the arguments in the order of the parameters. */
  readonly flatten: (named: Arguments<S>) => Argument[];
  /** Returns the JavaScript loop over these arguments. */
  readonly javascript: (...flat: Argument[]) => () => void;
  /** The module of the loop's file, as text from `packBytes`. Its functions take each array as its offset in the memory. */
  readonly wasm: string;
  /** The name of its function in that module. */
  readonly name: string;
}
