import type { Field } from '../../graph/field.js';
import type { FileOptions } from './options.js';
import { planOutput } from './plan.js';
import type { FileBake } from './result.js';
import { createRunner, type FileBakerOptions } from './runner.js';

export interface FileBaker {
  /** Bakes to `path`, in the format of its extension. The files appear when all is done, or not at all. */
  bake(field: Field, path: string, options?: FileOptions): Promise<FileBake>;
  /** Ends the browser and the threads. */
  close(): Promise<void>;
}

/** Bakes fields to files. All its bakes share one browser and one set of threads, each started on demand. */
export function createFileBaker(options: FileBakerOptions = {}): FileBaker {
  const { run, close } = createRunner(options);
  return {
    bake: async (field, path, given = {}) => run(planOutput(field, path, given), given),
    close,
  };
}
