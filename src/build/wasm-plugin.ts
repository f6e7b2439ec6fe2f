import { runnerImport, type Plugin } from 'vite';
import { chunkPlugin } from './chunk-plugin.js';
import { compileLoops } from './loops/compile.js';

/** Runs each `*.loops.ts` file, and replaces it by its loops in WebAssembly and JavaScript: see src/cpu/simd/loop.ts. */
export function wasmPlugin(): Plugin {
  return {
    name: 'noisetile:wasm',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith('.loops.ts')) return;
      const { module, dependencies } = await runnerImport<object>(id, { plugins: [chunkPlugin()] });
      for (const file of dependencies) this.addWatchFile(file);
      return compileLoops(module);
    },
  };
}
