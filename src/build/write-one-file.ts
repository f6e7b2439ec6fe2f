/** A step of the build: bundles the library, its formats and its presets into one ES module that imports nothing. */
import { join } from 'node:path';
import { build } from 'vite';
import { sourcePlugins } from './source-plugins.js';

const root = join(import.meta.dirname, '../..');

await build({
  configFile: false,
  logLevel: 'warn',
  plugins: sourcePlugins(),
  build: {
    outDir: join(root, 'dist'),
    emptyOutDir: false,
    target: 'es2022',
    lib: { entry: join(root, 'src/one-file.ts'), formats: ['es'], fileName: () => 'noisetile.browser.js' },
    rolldownOptions: {
      checks: { bundlerTimings: false },
      output: {
        codeSplitting: false,
        minify: true,
        postBanner:
          '/*! noisetile, with culori, fflate, ktx-parse and twgl.js. Each is under the MIT licence. */',
      },
    },
  },
});
