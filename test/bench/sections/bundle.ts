import { APPS, bundleApp } from '../../package/bundle-app.js';
import type { Section } from '../section.js';

const CPU_APP = { imports: ['perlin', 'fbm', 'bakeCpu'], result: 'bakeCpu(fbm(perlin()), { size: 16 })' };

const kB = (bytes: number) => `${(bytes / 1000).toFixed(2)} kB`;

export default {
  title: 'Bundle size',
  columns: ['A Vite app imports', 'Minified', 'Gzipped'],
  jobs: () =>
    [...Object.values(APPS), CPU_APP].map((app) => async () => {
      const { bytes, gzipped } = await bundleApp(app);
      return {
        rows: [[app.imports.map((name) => `\`${name}\``).join(', '), kB(bytes), kB(gzipped)]],
      };
    }),
} satisfies Section;
