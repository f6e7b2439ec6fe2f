import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vite';
import { bundlePlugin } from '../src/build/bundle-plugin.js';
import { chunkPlugin } from '../src/build/chunk-plugin.js';
import { sourceAliases } from '../src/build/source-aliases.js';

const root = import.meta.dirname;
const pages = ['.', ...readdirSync(root)]
  .map((folder) => join(root, folder, 'index.html'))
  .filter(existsSync);

/** Serves and builds every example against the library's sources. */
export default defineConfig({
  root,
  base: './',
  appType: 'mpa',
  plugins: [chunkPlugin(), bundlePlugin(() => [chunkPlugin()])],
  resolve: { alias: sourceAliases },
  worker: { format: 'es', plugins: () => [chunkPlugin()] },
  build: {
    target: 'es2022',
    outDir: '../out/site',
    emptyOutDir: true,
    // three.js alone is larger than Vite's default.
    chunkSizeWarningLimit: 800,
    rolldownOptions: { input: pages },
  },
});
