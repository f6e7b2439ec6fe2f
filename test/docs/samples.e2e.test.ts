import glslify from 'glslify';
import { parseMaterial, parseRecipe } from 'noisetile';
import { build } from 'vite';
import includes from 'vite-plugin-glsl';
import { expect, onTestFinished, test } from 'vitest';
import { usePage } from '../support/page.js';
import { createProject } from '../support/project.js';
import { typeErrors } from '../support/type-check.js';
import { blocks, samples } from './pages.js';

/** The cookbook shows libraries that are not installed. Calls to them go unchecked; calls to noisetile do not. */
const UNTYPED = `
  declare module '@babylonjs/core';
  declare module '@jest/globals';
  declare module 'pixi.js';
  declare module 'p5' { export default class { constructor(sketch: (p: any) => void) } }
  declare namespace JSX { interface IntrinsicElements { [tag: string]: unknown } }`;

const page = usePage();

test('every sample is in a language that is checked in this folder, or is no code', () => {
  const known = ['ts', 'tsx', 'js', 'html', 'json', 'jsonc', 'glsl', 'sh', 'text', ''];
  expect(blocks.filter(({ language }) => !known.includes(language))).toEqual([]);
});

test('every TypeScript sample type-checks', () => {
  const modules = samples('ts', 'tsx', 'js').map(({ name, language, code }) => [
    `${name}.${language === 'tsx' ? 'tsx' : 'ts'}`,
    `${code}\nexport {};\n`,
  ]);
  expect(typeErrors({ ...Object.fromEntries(modules), 'untyped.d.ts': UNTYPED })).toBe('');
});

test.each(samples('json', 'jsonc'))('$name is a recipe or a material file', ({ code }) => {
  const parse = code.includes('"maps"') ? parseMaterial : parseRecipe;
  expect(() => parse(code)).not.toThrow();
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
