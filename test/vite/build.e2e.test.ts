import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { read } from 'ktx-parse';
import { build, createLogger } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { decodePng, encodePng } from '../../src/formats/index.js';
import {
  bakeCpu,
  bakeMaterial,
  compare,
  compose,
  composeMaterial,
  parseRecipe,
  stringifyMaterial,
  withParams,
} from '../../src/index.js';
import { brickWall } from '../../src/presets/index.js';
import noisetile from '../../src/vite/index.js';
import { composeWgsl } from '../../src/wgsl/index.js';
import { createProject } from '../support/project.js';
import { IMAGE_RECIPE, recipe } from './recipes.js';

/** A project whose `run` builds an app around one import, and returns what that exports and the app's files. */
function app(files) {
  const project = createProject(files);
  onTestFinished(project.remove);
  const cacheDir = join(project.root, 'cache');
  const warnings = [];
  async function run(source, used = 'all', isLibrary = false) {
    project.write('main.js', `import * as all from '${source}';\nglobalThis.exported = ${used};`);
    const input = join(project.root, 'main.js');
    const built = await build({
      root: project.root,
      base: '/app/',
      cacheDir,
      configFile: false,
      customLogger: { ...createLogger('silent'), warn: (message) => warnings.push(message) },
      plugins: [noisetile()],
      build: {
        write: false,
        ...(isLibrary ? { lib: { entry: input, formats: ['es'] } } : { rolldownOptions: { input } }),
      },
    });
    const [{ code }, ...assets] = [built].flat()[0].output;
    await import(
      /* @vite-ignore */ `data:text/javascript,${encodeURIComponent(`${code}//${performance.now()}`)}`
    );
    const fetch = (url) => assets.find(({ fileName }) => `/app/${fileName}` === url).source;
    return { exports: globalThis.exported, code, fetch };
  }
  /** When each PNG in the cache was written. */
  const baked = () =>
    readdirSync(cacheDir, { recursive: true })
      .filter((name) => name.endsWith('.png'))
      .map((name) => statSync(join(cacheDir, name)).mtimeMs);
  return { ...project, run, baked, warnings };
}

test('?glsl ships the composed text and nothing else', async () => {
  const { run } = app({ 'cracked-mud.noise.json': recipe(4) });
  const { exports, code } = await run('./cracked-mud.noise.json?glsl', 'all.default');
  expect(exports).toBe(compose(parseRecipe(recipe(4)), { name: 'crackedMud' }).glsl);
  expect(code.length).toBeLessThan(exports.length + 100);
});

test('?glsl takes a name and gradient, and exports the uniforms', async () => {
  const text = recipe(4, { param: 'seed', default: -1 });
  const { run } = app({ 'a.json': text });
  const { glsl, fragmentShader } = compose(parseRecipe(text), { name: 'hills', gradient: true });
  expect({ ...(await run('./a.json?name=hills&gradient&glsl')).exports }).toMatchObject({
    default: glsl,
    fragmentShader,
    name: 'hills',
    dimensions: 2,
    uniforms: { hills_seed: 0xffffffff },
  });
});

test('files whose names GLSL does not allow get functions that differ, and a warning', async () => {
  const files = ['2d-clouds.noise.json', 'texture.noise.json', 'облака.json', 'мрамор.json'];
  const { run, warnings } = app(Object.fromEntries(files.map((file) => [file, recipe(4)])));
  const names = [];
  for (const file of files) names.push((await run(`./${file}?glsl`)).exports.name);
  expect(names.slice(0, 2)).toEqual(['noise2dClouds', 'noiseTexture']);
  expect(new Set(names).size).toBe(4);
  expect(warnings[0]).toContain('its function is called noise2dClouds; add name=');
});

test('a worker gets the same GLSL and texture as the page', async () => {
  const { run } = app({
    'a.json': recipe(4),
    'worker.js': `import glsl from './a.json?glsl'; import url from './a.json?texture&size=4'; globalThis.inWorker = [glsl, url];`,
  });
  const { exports, fetch } = await run('./worker.js?worker&url');
  await import(/* @vite-ignore */ `data:text/javascript,${encodeURIComponent(fetch(exports.default))}`);
  const [glsl, url] = globalThis.inWorker;
  expect(glsl).toBe(compose(parseRecipe(recipe(4)), { name: 'a' }).glsl);
  expect(decodePng(fetch(url)).width).toBe(4);
});

test('?wgsl gives what composeWgsl gives, with its bindings', async () => {
  const text = recipe(4, { param: 'seed', default: 5 });
  const { exports } = await app({ 'loop.json': text }).run('./loop.json?group=1&wgsl');
  const { wgsl, bindings, params, uniformData } = composeWgsl(parseRecipe(text), {
    name: 'noiseLoop',
    group: 1,
  });
  expect({ ...exports }).toMatchObject({ default: wgsl, bindings, params });
  expect([...new Uint32Array(exports.uniformData)]).toEqual([...new Uint32Array(uniformData())]);
});

test('a library carries its texture, as it cannot know where it will be served', async () => {
  const { exports } = await app({ 'a.json': recipe(4) }).run('./a.json?texture&size=4', 'all', true);
  expect(decodePng(Buffer.from(await (await fetch(exports.default)).arrayBuffer())).width).toBe(4);
});

test('a material gives one function, one of its maps, or all of them', async () => {
  const { run } = app({ 'wall.json': stringifyMaterial(brickWall) });
  const wall = withParams(brickWall, { rows: 6, brickColor: '#123456' });
  const params = 'params.rows=6&params.brickColor=123456';

  const composed = await run(`./wall.json?${params}&maps=height,color&live=wear&glsl`);
  const shader = composeMaterial(withParams(wall, {}, { live: ['wear'] }), {
    name: 'wall',
    maps: ['height', 'color'],
  });
  expect({ ...composed.exports }).toMatchObject({
    default: shader.glsl,
    maps: shader.maps,
    uniforms: { wall_wear: 0.4 },
  });

  const baked = await bakeMaterial(wall, { size: 8 });
  const one = await run(`./wall.json?${params}&map=height&size=8&texture`);
  expect(compare(decodePng(one.fetch(one.exports.default)), baked.height).maxError).toBeLessThan(1e-5);
  const all = await run(`./wall.json?${params}&size=8&textures`);
  expect(Object.keys(all.exports.default)).toEqual(Object.keys(baked));
  const color = decodePng(all.fetch(all.exports.default.color), { content: 'color' });
  expect(compare(color, baked.color).maxError).toBeLessThan(1 / 255);
});

test('?texture gives a hashed asset that equals bakeCpu', async () => {
  const text = recipe(4, { param: 'seed', default: 1 });
  const { run } = app({ 'my marble.noise.json': text });
  const { exports, fetch } = await run('./my marble.noise.json?texture&size=24x16&bits=16&params.seed=5');
  expect(exports.default).toMatch(/^\/app\/assets\/my-marble-[\w-]{8}\.png$/);
  expect({ ...exports }).toMatchObject({ width: 24, height: 16, channels: 1, ranges: [[-1, 1]] });
  const image = decodePng(fetch(exports.default));
  const expected = await bakeCpu(parseRecipe(text), { size: [24, 16], params: { seed: 5 } });
  expect(
    compare({ ...image, data: image.data.map((value) => 2 * value - 1) }, expected).maxError,
  ).toBeLessThan(2e-5);
});

test('a volume becomes a KTX2 file', async () => {
  const { exports, fetch } = await app({ 'a.json': recipe(4) }).run('./a.json?texture&size=8x4x2&mips');
  const texture = read(new Uint8Array(fetch(exports.default)));
  expect(texture).toMatchObject({ pixelWidth: 8, pixelHeight: 4, pixelDepth: 2, levelCount: 4 });
});

test('a bake is reused until the recipe means something else, and then replaced', async () => {
  const { run, write, baked } = app({ 'a.json': recipe(4) });
  const url = async () => (await run('./a.json?texture&size=8')).exports.default;
  const [first, written] = [await url(), baked()];
  expect(written).toHaveLength(1);
  write('a.json', `// A comment.\n${recipe(4)}`);
  expect([await url(), baked()]).toEqual([first, written]);
  write('a.json', recipe(5));
  expect(await url()).not.toBe(first);
  expect(baked()).toHaveLength(1);
});

test('a recipe reads the PNGs that it names, and follows their changes', async () => {
  const { run, write } = app({ 'a.json': IMAGE_RECIPE });
  for (const data of [
    [0, 0.2, 0.4, 1],
    [1, 0.6, 0.4, 0],
  ]) {
    const input = { width: 2, height: 2, data };
    write('art/input.png', encodePng(input));
    const baked = await run('./a.json?texture&size=2');
    expect(compare(decodePng(baked.fetch(baked.exports.default)), input).maxError).toBeLessThan(1e-6);

    const composed = await run('./a.json?glsl');
    const { url, ...layout } = composed.exports.images.a_0;
    const floats = new Float32Array(new Uint8Array(composed.fetch(url)).buffer);
    expect(compare({ ...layout, data: floats }, input).maxError).toBeLessThan(1e-6);
  }
});

test('other imports of JSON are left to Vite', async () => {
  const { run } = app({ 'a.json': recipe(4) });
  expect((await run('./a.json')).exports.version).toBe(1);
  expect((await run('./a.json?raw')).exports.default).toBe(recipe(4));
});

test.each([
  ['bad.json?glsl', /bad\.json:6:35[^]*source\.frequency: 4\.5 cannot tile; use 4 or 5/],
  ['image.json?texture', /image\.json:1:45[^]*src: cannot read .*input\.png/],
  ['a.json?texture&sise=8', /sise: unknown option; did you mean "size"\? \(in .*a\.json\?texture&sise=8\)/],
  ['a.json?texture&size=big', /size: "big" is not allowed.* \(in .*a\.json\?texture&size=big\)/],
  ['a.json?texture&size=8&mips', /mips: an import is one file; add format=ktx2/],
  ['a.json?texture&columns=2', /sheet: this bake is one picture.* \(in .*a\.json\?texture&columns=2\)/],
  ['tiling.json?texture&tiling=false', /tiling\.json:1:21[^]*tiling: /],
  ['a.json?texture&format=../x', /format: "..\/x" is unknown/],
  ['a.json?glsl&name=a;b', /name: "a;b" is no GLSL identifier/],
  ['a.json?textures', /textures: this recipe holds one field; import it with \?texture/],
  ['wall.json?texture&map=colour', /no "colour" map; did you mean "color"/],
  ['wall.json?glsl&params.rows=7', /params\.rows: 7 does not work.* use 6 or 8 \(in /],
  ['missing.json?glsl', /missing\.json/],
])('the build fails on %s', async (source, message) => {
  const { run } = app({
    'a.json': recipe(4),
    'bad.json': recipe(4.5),
    'wall.json': stringifyMaterial(brickWall),
    'image.json': IMAGE_RECIPE,
    'tiling.json': '{ "type": "perlin", "tiling": 7 }',
  });
  await expect(run(`./${source}`)).rejects.toThrow(message);
});
