import { mergeConfig } from 'vite';
import examples from '../vite.config.js';

/** The examples' settings, for this page alone. */
export default mergeConfig(
  { ...examples, build: { ...examples.build, rolldownOptions: { checks: { pluginTimings: false } } } },
  {
    root: import.meta.dirname,
    worker: { rolldownOptions: { checks: { pluginTimings: false } } },
    build: { outDir: '../../out/playground' },
  },
);
