import { join } from 'node:path';
import type { Plugin } from 'vite';
import { guarded } from '../compose/guard.js';
import { CHUNK_FOLDER, listChunks, readChunkFile } from './chunk-file.js';

/** Writes every chunk to `include/` in the build's output, for `#include` and for pasting. */
export function includePlugin(): Plugin {
  return {
    name: 'noisetile:includes',
    apply: 'build',
    generateBundle() {
      for (const path of listChunks()) {
        this.emitFile({ type: 'asset', fileName: `include/${path}`, source: includeFile(path) });
      }
    },
  };
}

/** A chunk after all that it requires, each inside the guard that `compose` gives it. */
export function includeFile(path: string): string {
  const parts = new Map<string, string>();
  const add = (file: string): string => {
    const { name, code, requires } = readChunkFile(file);
    requires.forEach(add);
    parts.set(name, guarded(name, code));
    return name;
  };
  const name = add(join(CHUNK_FOLDER, path));
  const title = `// noisetile/include/${path} (MIT licence), GLSL ES 3.00. It declares ${name}, at the end.`;
  return `${[title, ...parts.values()].join('\n\n')}\n`;
}
