import type { BakeOptions, Field, SourceImage } from 'noisetile';

/** A bake, with images by name. */
export interface Job {
  readonly field: Field;
  readonly options: BakeOptions;
}

export interface Request {
  readonly id: number;
  readonly task: string;
  readonly input: unknown;
  /** Those that the worker does not have yet. */
  readonly images: readonly (readonly [name: string, image: SourceImage])[];
}

/** One of progress, the result or an error. */
export interface Reply {
  readonly id: number;
  readonly progress?: number;
  readonly result?: unknown;
  readonly error?: string;
}
