import { mergeConfig } from 'vite';
import examples from '../vite.config.js';

/** The examples' settings, for this page alone. */
export default mergeConfig(
  { ...examples, build: { ...examples.build, rolldownOptions: { checks: { pluginTimings: false } } } },
  {
    root: import.meta.dirname,
    worker: { rolldownOptions: { checks: { pluginTimings: false } } },
    // The page holds every node and every preset.
    build: { outDir: '../../out/playground', chunkSizeWarningLimit: 1200 },
  },
);
