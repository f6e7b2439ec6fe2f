import { fail, show } from '../error.js';
import { freeze, isParam, isRecord, type Field, type IfVector, type VectorField } from './field.js';
import type { NodeKind } from './kind.js';
import type { Given, Options } from './option-types.js';
import { kinds, resolve } from './resolve.js';

type Arguments<O extends Options, Names extends readonly (keyof O)[]> = {
  [I in keyof Names]: Exclude<Given<O>[Names[I]], undefined>;
};

/** The options that are given by position, or the first few of them, and then the rest in an object. */
type Call<O extends Options, Names extends readonly (keyof O)[]> =
  | [...Arguments<O, Names>, options?: Omit<Given<O>, Names[number]>]
  | (Names extends readonly [...infer Fewer extends (keyof O)[], unknown]
      ? Fewer extends []
        ? never
        : Call<O, Fewer>
      : never);

/** The arguments of a call that follow its first. */
type Rest<Args> = Args extends [unknown, ...infer Others] ? Others : never;

/** The field that a node makes of inputs of these types, if it has as many channels as the widest of them. */
export type Widest<A, B = unknown> = IfVector<A, VectorField, IfVector<B, VectorField, Field>>;

/** A call whose result has the channels of `source` and `with`, as most nodes' has. */
type FollowsInputs<Args extends unknown[], Names> = Names extends readonly ['source', 'with', ...unknown[]]
  ? <const A extends Args[0], const B extends Extract<Args, [unknown, unknown, ...unknown[]]>[1]>(
      source: A,
      other: B,
      ...rest: Rest<Rest<Args>>
    ) => Widest<A, B>
  : Names extends readonly ['source', ...unknown[]]
    ? <const A extends Args[0]>(source: A, ...rest: Rest<Args>) => Widest<A>
    : unknown;

/** Returns a checked, frozen field. */
export type Builder<O extends Options, Names extends readonly (keyof O)[]> = FollowsInputs<
  Call<O, Names>,
  Names
> &
  ((...args: Call<O, Names>) => Field);

/** Types the builder of a node that has several channels, whatever its input has. */
export function givesVector<Args extends unknown[]>(
  build: (...args: Args) => Field,
): (...args: Args) => VectorField {
  return build;
}

/** Types the builder of a node whose channels do not follow from its input's type. */
export function givesField<Args extends unknown[]>(
  build: (...args: Args) => Field,
): (...args: Args) => Field {
  return build;
}

const positionals = /* @__PURE__ */ new Map<string, readonly string[]>();

/** The options that a type's builder takes by position, for tools that write code. */
export function positionalOptions(type: string): readonly string[] {
  return positionals.get(type) ?? [];
}

/** Registers a kind and returns its builder, whose first arguments are the `positional` options. */
export function builder<O extends Options, const Names extends readonly (keyof O & string)[]>(
  kind: NodeKind<O>,
  ...positional: Names
): Builder<O, Names> {
  const { type } = kind;
  kinds.set(type, kind);
  positionals.set(type, positional);
  const build = (...args: unknown[]) => {
    const data: Record<string, unknown> = { type };
    const isOptions = (arg: unknown) => isRecord(arg) && !('type' in arg) && !isParam(arg);
    for (const name of positional) if (args.length && !isOptions(args[0])) data[name] = args.shift();
    const [options = {}, extra] = args;
    if (!isOptions(options) || extra !== undefined) {
      fail(
        type,
        `${show(extra ?? options)} is out of place; call ${type}(${[...positional, '{ options }'].join(', ')})`,
      );
    }
    return checked({ ...data, ...(options as object) });
  };
  return build as Builder<O, Names>;
}

/** Checks plain data against the kinds in the bundle, and returns a frozen copy. */
export function checked(data: unknown): Field {
  resolve(data);
  return freeze(data as Field);
}
