import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

/** Lets the library import a `.wat` file as the bytes of its WebAssembly module. */
export function wasmPlugin(): Plugin {
  return {
    name: 'noisetile:wasm',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith('.wat')) return;
      const { default: loadWabt } = await import('wabt');
      const module = (await loadWabt()).parseWat(id, readFileSync(id, 'utf8'));
      module.validate();
      return `export default [${module.toBinary({}).buffer.join(', ')}];`;
    },
  };
}
