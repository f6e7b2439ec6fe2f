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
      const { name, code, requires, hashed } = readChunkFile(id, true);
      const imports = requires.map(
        (path, i) => `import chunk${i} from ${JSON.stringify(normalizePath(path))};\n`,
      );
      // Apps pay for every byte of a chunk, so its comments and whatever is empty are left out.
      const chunk = { name, code: code.replace(/^\s*\/\/.*\n|^\n/gm, ''), hashed: hashed || undefined };
      const list = requires.length ? `, requires: [${requires.map((_, i) => `chunk${i}`)}]` : '';
      return `${imports.join('')}export default { ${JSON.stringify(chunk).slice(1, -1)}${list} };`;
    },
  };
}
