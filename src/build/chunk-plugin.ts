import { normalizePath, type Plugin } from 'vite';
import { CHUNK_FOLDER, readChunkFile } from './chunk-file.js';

const CHUNKS = `${normalizePath(CHUNK_FOLDER)}/`;

/** Lets the library import a file of `glsl/` as a `Chunk` whose `requires` are imports in their turn. */
export function chunkPlugin(): Plugin {
  return {
    name: 'noisetile:chunks',
    enforce: 'pre',
    load(id) {
      if (!id.startsWith(CHUNKS) || !id.endsWith('.glsl')) return;
      const { name, code, requires, hashed } = readChunkFile(id);
      const imports = requires.map(
        (path, i) => `import chunk${i} from ${JSON.stringify(normalizePath(path))};\n`,
      );
      // The comments are for readers of `glsl/`. An app that composes does not ship them.
      const bare = code.replace(/^\s*\/\/.*\n|^\n/gm, '');
      return `${imports.join('')}export default {
        name: ${JSON.stringify(name)},
        code: ${JSON.stringify(bare)},
        hashed: ${hashed},
        requires: [${requires.map((_, i) => `chunk${i}`)}],
      };`;
    },
  };
}
