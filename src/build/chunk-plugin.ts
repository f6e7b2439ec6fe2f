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
      const fields = JSON.stringify({ name, code: withoutComments(code), hashed }).slice(1, -1);
      return `${imports.join('')}export default { ${fields}, requires: [${requires.map((_, i) => `chunk${i}`)}] };`;
    },
  };
}

/** Apps pay for every byte of a chunk, so only its title line stays. */
function withoutComments(code: string): string {
  const [title, ...rest] = code.split('\n');
  const body = rest.filter((line) => !/^\s*(\/\/|$)/.test(line));
  return [title, ...body].join('\n');
}
