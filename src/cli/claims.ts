import { realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fail } from '../error.js';

/** What each file is in use for, so that no result replaces an input or an earlier result. */
export interface Claims {
  read(path: string): void;
  /** Reserves the files of a result, or refuses it if one of them is in use. */
  write(paths: readonly string[], input: string): void;
}

export function createClaims(): Claims {
  const uses = new Map<string, string>();
  return {
    read: (path) => void uses.set(realPath(resolve(path)), 'an input'),
    write(paths, input) {
      const files = paths.map((path) => realPath(resolve(path)));
      const taken = files.findIndex((file) => uses.has(file));
      if (taken >= 0) fail('', `${paths[taken]} is ${uses.get(files[taken])}; choose another --output`);
      for (const file of files) uses.set(file, `the result of ${input}`);
    },
  };
}

/** Follows links, as writing does, also on the way to a file that is not there yet. */
function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
}
