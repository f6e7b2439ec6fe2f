import { parseArgs } from 'node:util';
import { NoisetileError, show } from '../error.js';
import { suggest } from '../graph/suggest.js';
import type { Report } from './report.js';

export interface Flag {
  /** How the help shows its value. A flag without one is a switch. */
  readonly value?: string;
  readonly short?: string;
  readonly help: string;
}

/** By long name. */
export type Flags = Readonly<Record<string, Flag>>;

export interface Command {
  readonly name: string;
  /** What follows the name, as the help shows it. */
  readonly operands: string;
  readonly summary: string;
  /** By the help's heading. */
  readonly flags: Readonly<Record<string, Flags>>;
  readonly examples: readonly string[];
  run(args: Arguments, report: Report): Promise<void>;
}

/** A flag that is given twice counts with its last value, except through `all`. */
export interface Arguments {
  readonly operands: readonly string[];
  has(name: string): boolean;
  all(name: string): string[];
  /** The words between commas, from every use of the flag. */
  words(name: string): string[];
  text(name: string): string | undefined;
  choice<const T extends string>(name: string, choices: readonly T[]): T | undefined;
  number(name: string): number | undefined;
  /** Numbers between commas, or between the x of a size. `counts` says how many there may be. */
  numbers(name: string, counts: readonly number[]): number[] | undefined;
}

/** The command line itself is wrong, whatever the files hold. */
export class UsageError extends NoisetileError {
  constructor(problem: string) {
    super('', problem);
  }
}

export function readArguments(words: readonly string[], command: Command): Arguments {
  const flags: Flags = Object.assign({}, ...Object.values(command.flags));
  const { operands, given } = split(words, flags);
  const all = (name: string) => given.filter(([key]) => key === name).map(([, value]) => value);
  const text = (name: string) => all(name).at(-1);
  const refuse = (name: string, mend: string): never => {
    throw new UsageError(`--${name}: cannot use ${show(text(name))}; ${mend}`);
  };
  const numbers: Arguments['numbers'] = (name, counts) => {
    const values =
      name === 'size' ? text(name)?.split(/[x×,]/i).map(readTexels) : text(name)?.split(',').map(readNumber);
    const fits = !values || (counts.includes(values.length) && values.every(Number.isFinite));
    return fits ? values : refuse(name, counts.at(-1) === 1 ? 'give a number' : `write ${flags[name].value}`);
  };

  return {
    operands,
    all,
    words: (name) => all(name).flatMap((list) => list.split(',').map((word) => word.trim())),
    text,
    numbers,
    has: (name) => all(name).length > 0,
    number: (name) => numbers(name, [1])?.[0],
    choice(name, choices) {
      const word = text(name)?.toLowerCase();
      if (word === undefined) return undefined;
      return choices.find((choice) => choice === word) ?? refuse(name, suggest(word, choices));
    },
  };
}

function readNumber(text: string): number {
  return text.trim() ? Number(text) : NaN;
}

/** As in the names of textures, `2k` is 2048. */
function readTexels(text: string): number {
  const thousands = /^(.*)k\s*$/i.exec(text)?.[1];
  return thousands === undefined ? readNumber(text) : 1024 * readNumber(thousands);
}

/** Node's strict mode would refuse `--seed -5` and suggests nothing, so the tokens are checked here. */
function split(words: readonly string[], flags: Flags) {
  const options = Object.fromEntries(
    Object.entries(flags).map(([name, { value, short }]) => [
      name,
      { type: value ? ('string' as const) : ('boolean' as const), ...(short && { short }) },
    ]),
  );
  const { positionals, tokens } = parseArgs({ args: [...words], options, strict: false, tokens: true });
  const given = tokens.flatMap((token): [name: string, value: string][] => {
    if (token.kind !== 'option') return [];
    const { name, rawName, value } = token;
    if (!Object.hasOwn(flags, name)) {
      const known = Object.keys(flags).map((key) => `--${key}`);
      throw new UsageError(`${rawName}: unknown option; ${suggest(rawName, known)}`);
    }
    if (!flags[name].value && value !== undefined) throw new UsageError(`${rawName}: it takes no value`);
    if (flags[name].value && (!value || value.startsWith('--'))) {
      throw new UsageError(`${rawName}: it needs a value, as in ${rawName} ${flags[name].value}`);
    }
    return [[name, value ?? '']];
  });
  return { operands: positionals, given };
}
