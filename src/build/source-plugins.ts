import type { Plugin } from 'vite';
import { chunkPlugin } from './chunk-plugin.js';
import { wasmPlugin } from './wasm-plugin.js';

/** What any build of the sources needs, to load the files that are not TypeScript. */
export function sourcePlugins(): Plugin[] {
  return [chunkPlugin(), wasmPlugin()];
}
