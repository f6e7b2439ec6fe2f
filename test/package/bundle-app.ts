import { relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type Rolldown } from 'vite';
import { CHECKOUT, createProject } from '../support/project.js';

const CLOUDS = 'fbm(perlin({ frequency: 4, seed: 7 }), { octaves: 6 })';

/** Apps that import the built package and leave their result in `globalThis.result`. Budgets are gzipped bytes. */
export const APPS = {
  compose: {
    imports: ['perlin', 'fbm', 'compose'],
    result: `compose(${CLOUDS}).fragmentShader`,
    budget: 20_000,
  },
  baker: {
    imports: ['perlin', 'fbm', 'compose', 'createBaker'],
    result: `[compose(${CLOUDS}).glsl, createBaker().bake(${CLOUDS}, { size: 16 })]`,
    budget: 45_000,
  },
};

/** Builds an app with Vite's defaults, and returns all the JavaScript that it ships. */
export async function bundleApp(
  { imports, result }: { imports: string[]; result: string },
  entry = 'noisetile',
) {
  const project = createProject({
    'main.js': `import { ${imports} } from '${entry}';\nglobalThis.result = ${result};\n`,
  });
  try {
    const { output } = (await build({
      root: project.root,
      configFile: false,
      logLevel: 'warn',
      build: { write: false, rolldownOptions: { input: `${project.root}/main.js` } },
    })) as Rolldown.RolldownOutput;
    const chunks = output.filter((file) => file.type === 'chunk');
    const code = chunks.map((chunk) => chunk.code).join('');
    const modules = chunks
      .flatMap((chunk) => Object.entries(chunk.modules))
      .flatMap(([id, { renderedLength }]) => (renderedLength ? relative(CHECKOUT, id) : []));
    return { code, modules, bytes: Buffer.byteLength(code), gzipped: gzipSync(code).length };
  } finally {
    project.remove();
  }
}
