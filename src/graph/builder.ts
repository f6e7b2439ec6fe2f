import { fail, show } from '../error.js';
import { freeze, isParam, isRecord, type Field } from './field.js';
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

/** Returns a checked, frozen field. */
export type Builder<O extends Options, Names extends readonly (keyof O)[]> = (
  ...args: Call<O, Names>
) => Field;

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
  return (...args: unknown[]) => {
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
}

/** Checks plain data against the kinds in the bundle, and returns a frozen copy. */
export function checked(data: unknown): Field {
  resolve(data);
  return freeze(data as Field);
}
