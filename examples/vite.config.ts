import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, defineConfig, type Plugin } from 'vite';
import glsl from 'vite-plugin-glsl';
import { bundlePlugin } from '../src/build/bundle-plugin.js';
import { sourceAliases } from '../src/build/source-aliases.js';
import { sourcePlugins } from '../src/build/source-plugins.js';
import { glslifyPlugin } from './glslify/plugin.js';

const root = import.meta.dirname;
const pages = ['.', ...readdirSync(root)]
  .map((folder) => join(root, folder, 'index.html'))
  .filter(existsSync);

/** Serves and builds every example against the library's sources. */
export default defineConfig({
  root,
  base: './',
  appType: 'mpa',
  plugins: [
    sourcePlugins(),
    bundlePlugin(sourcePlugins),
    noisetilePlugin(),
    glslifyPlugin(),
    glsl({ include: '**/examples/include/*.frag' }),
  ],
  resolve: { alias: sourceAliases },
  worker: { format: 'es', plugins: sourcePlugins },
  build: {
    target: 'es2022',
    outDir: '../out/site',
    emptyOutDir: true,
    // three.js alone is larger than Vite's default.
    chunkSizeWarningLimit: 1200,
    rolldownOptions: { input: pages },
  },
});

/** The plugin and the include files are used at build time, from dist/, which is built here if it is missing. */
async function noisetilePlugin(): Promise<Plugin> {
  const entry = join(root, '../dist/vite/index.js');
  if (!existsSync(entry)) await build({ root: join(root, '..') });
  return (await import(pathToFileURL(entry).href)).noisetile();
}
