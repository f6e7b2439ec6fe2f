import glslify from 'glslify';
import { parseRecipe, perlin } from 'noisetile';
import { build } from 'vite';
import includes from 'vite-plugin-glsl';
import { expect, onTestFinished, test } from 'vitest';
import { useCli } from '../cli/run.js';
import { usePage } from '../support/page.js';
import { createProject } from '../support/project.js';
import { typeErrors } from '../support/type-check.js';
import { blocks, samples } from './pages.js';

const cli = useCli();
const page = usePage();

test('every sample is in a language that is checked here or in commands.e2e.test.ts, or is no code', () => {
  const known = ['ts', 'js', 'json', 'jsonc', 'glsl', 'sh', 'text', ''];
  expect(blocks.filter(({ language }) => !known.includes(language))).toEqual([]);
});

test('every TypeScript sample type-checks', () => {
  const modules = samples('ts', 'js').map(({ name, code }) => [`${name}.ts`, `${code}\nexport {};\n`]);
  expect(typeErrors(Object.fromEntries(modules))).toBe('');
});

test.each(samples('json', 'jsonc'))('$name is a recipe, or what --json prints', async ({ code }) => {
  if (!code.includes('"results"')) return void parseRecipe(code);
  cli.recipe('a.json', { type: 'fbm', source: { type: 'perlin', frequency: 4.5 } });
  cli.recipe('b.json', perlin());
  const { stdout } = await cli.run('bake a.json b.json --backend cpu --json');
  const steady = (key, value) => (/^(message|line|column|bytes|seconds)$/.test(key) ? typeof value : value);
  expect(JSON.parse(code, steady)).toEqual(JSON.parse(stdout, steady));
});

test.each(samples('glsl'))('$name compiles in a project that has the package', async ({ code }) => {
  const head = code.startsWith('#version') ? '' : '#version 300 es\nprecision highp float;\n';
  const source = `${head}${code}\nout float one;\nvoid main() { one = 1.0; }\n`;
  const { root, remove } = createProject({ 'sample.frag': source });
  onTestFinished(remove);
  const shader = code.includes('#pragma glslify')
    ? glslify.compile(source, { basedir: root })
    : await importShader(root, 'sample.frag');
  expect([...(await page.render(shader, { size: 1 })).data]).toEqual([1]);
});

/** A shader as an app gets it from vite-plugin-glsl, which looks for `/…` in the working folder. */
async function importShader(root: string, entry: string): Promise<string> {
  const before = process.cwd();
  process.chdir(root);
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'warn',
    plugins: [includes()],
    build: { write: false, lib: { entry, formats: ['es'] } },
  }).finally(() => process.chdir(before));
  return (await import(/* @vite-ignore */ `data:text/javascript,${encodeURIComponent(output[0].code)}`))
    .default;
}
