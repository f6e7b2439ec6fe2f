import { existsSync, readdirSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { defineConfig, type TestUserConfig } from 'vitest/config';
import { bundlePlugin } from './src/build/bundle-plugin.js';
import { includePlugin } from './src/build/include-files.js';
import { sourceAliases } from './src/build/source-aliases.js';
import { sourcePlugins } from './src/build/source-plugins.js';
import { hasBundledChromium } from './src/nodejs/browser/bundled-chromium.js';

const src = join(import.meta.dirname, 'src');

/** Every `index.ts` at the top of `src/` or one folder down is an entry point. */
const entries = ['.', ...readdirSync(src)].map((folder) => join(src, folder, 'index.ts')).filter(existsSync);

/** A group of tests with the same needs. CONTRIBUTING.md says which tests go where. */
const project = (name: string, include: string[], settings: TestUserConfig) => ({
  extends: true as const,
  test: { name, include, ...settings },
});

const globalSetup = 'test/support/source-server.ts';

// The bundled Chromium has no user interface, and starts with an eighth of the work of an installed one.
const stack = process.env.NOISETILE_STACK || 'swiftshader';
const preferBundled = stack === 'swiftshader' && !process.env.NOISETILE_BROWSER && hasBundledChromium();
const withBrowser = { globalSetup, env: preferBundled ? { NOISETILE_BROWSER: 'bundled' } : {} };

export default defineConfig({
  plugins: [sourcePlugins(), includePlugin(), bundlePlugin(sourcePlugins)],
  resolve: { alias: sourceAliases },
  build: {
    target: 'es2022',
    minify: false,
    reportCompressedSize: false,
    lib: { entry: [...entries, join(src, 'nodejs/output/worker.ts')], formats: ['es'] },
    rolldownOptions: {
      checks: { bundlerTimings: false },
      external: (id) => !id.startsWith('.') && !id.startsWith('\0') && !isAbsolute(id),
      // One file per module, so that an app's bundler can drop what the app does not use.
      output: { preserveModules: true, preserveModulesRoot: src, entryFileNames: '[name].js' },
    },
  },
  logLevel: 'warn',
  test: {
    projects: [
      project('quick', ['test/**/*.test.ts'], {
        exclude: ['**/*.{slow,gpu,e2e,debian}.test.ts'],
        isolate: false,
        setupFiles: 'test/support/clean-up.ts',
      }),
      project('slow', ['test/**/*.slow.test.ts'], {}),
      project('gpu', ['test/**/*.gpu.test.ts'], withBrowser),
      project('e2e', ['test/**/*.e2e.test.ts', 'examples/**/*.test.ts'], withBrowser),
      // These need Debian's tools, so they run only when asked for.
      ...(process.env.NOISETILE_DEBIAN
        ? [project('debian', ['test/**/*.debian.test.ts'], { globalSetup })]
        : []),
    ],
    // Software renderers on a busy machine are slow; no test asserts on time.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
