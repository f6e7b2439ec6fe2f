import { NoisetileError } from '../error.js';
import { RecipeError } from '../recipe/recipe-error.js';
import { createProgressBar, type ProgressBar } from './progress.js';

/** What an entry of the report is about. */
export interface Topic {
  /** The operand: a file or a preset. */
  readonly input: string;
  /** Which map of a material. */
  readonly map?: string;
}

/** Results go to standard output, as text or as one line of JSON; all else goes to standard error. */
export interface Report {
  readonly bar: ProgressBar;
  /** `facts` is the result for scripts, and `text` for people. */
  add(facts: { readonly ok?: boolean; readonly [fact: string]: unknown }, text: string): void;
  /** Reports a failure of `work` in place of throwing it, so that the other inputs still get their turn. */
  attempt<T>(topic: Topic, work: () => Promise<T>): Promise<T | undefined>;
  note(message: string): void;
  /** Ends one round of work, and says whether all of it went well. */
  finish(): boolean;
  /** Forgets a round that was cut short. */
  discard(): void;
}

export function createReport({ json, quiet }: { json: boolean; quiet: boolean }): Report {
  const bar = createProgressBar(json || quiet ? undefined : process.stderr);
  let results: { readonly ok: boolean }[] = [];
  const write = (stream: NodeJS.WriteStream, text: string) => {
    bar.clear();
    stream.write(`${printable(text)}\n`);
  };

  return {
    bar,
    add(facts, text) {
      results.push({ ok: true, ...facts });
      if (!json && (!quiet || facts.ok === false)) write(process.stdout, text);
    },
    async attempt({ input, map }, work) {
      try {
        return await work();
      } catch (error) {
        if ((error as Error).name === 'AbortError') throw error;
        const failure = { ok: false, input, map, error: describeError(error) };
        results.push(failure);
        write(process.stderr, `noisetile: ${labelOf({ input, map })}: ${failure.error.message}`);
        return undefined;
      } finally {
        bar.clear();
      }
    },
    note: (message) => void (quiet || write(process.stderr, `noisetile: ${message}`)),
    discard: () => void (results = []),
    finish() {
      const ok = results.every((result) => result.ok);
      if (json) write(process.stdout, JSON.stringify({ ok, results }));
      results = [];
      return ok;
    },
  };
}

export function labelOf({ input, map }: Topic): string {
  return map ? `${input} (${map})` : input;
}

/** A fault of the program itself, unlike one of its input or its surroundings, shows where it arose. */
export function describeError(error: unknown): {
  message: string;
  path?: string;
  line?: number;
  column?: number;
} {
  const { message, stack = String(error) } = error as Error;
  if (error instanceof RecipeError)
    return { message, path: error.path, line: error.line, column: error.column };
  if (error instanceof NoisetileError) return { message, path: error.path };
  return { message: error instanceof TypeError || error instanceof RangeError ? stack : message };
}

/** Text from a recipe or a file name must not steer the terminal. */
function printable(text: string): string {
  return text.replace(
    /(?!\n)\p{Cc}/gu,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
