import type { Stack } from 'noisetile/node';

/** What a file in `sections/` exports by default. Its file name selects it: `npm run bench -- name`. */
export interface Section {
  readonly title: string;
  readonly columns: readonly string[];
  /** Each job runs in a process of its own, so that nothing else has shaped how its code is compiled. */
  jobs(settings: Settings): readonly Job[];
}

export interface Settings {
  /** Where to draw: llvmpipe and SwiftShader, or with `--gpu` the real GPU. */
  readonly stacks: readonly Stack[];
}

export type Job = () => Promise<Result>;

export interface Result {
  /** A cell for each of the section's columns. */
  readonly rows: readonly (readonly string[])[];
  /** The WebGL2 renderer's name, if the job drew. */
  readonly renderer?: string;
}
