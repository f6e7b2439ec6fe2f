import { join } from 'node:path';
import { createServer } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { decodePng, encodePng } from '../../src/formats/index.js';
import { compose, parseRecipe } from '../../src/index.js';
import { launchBrowser } from '../../src/nodejs/index.js';
import noisetile from '../../src/vite/index.js';
import { stack } from '../support/page.js';
import { createProject } from '../support/project.js';
import { IMAGE_RECIPE, recipe } from './recipes.js';

let browser;
beforeAll(async () => (browser = await launchBrowser({ stack })));
afterAll(() => browser?.close());

const glslOf = (text) => compose(parseRecipe(text), { name: 'a' }).glsl;
const OVERLAY = `document.querySelector('vite-error-overlay')?.shadowRoot.querySelector('.window').innerText`;
/** Waits for an expression in the page, through any reloads. */
const expectInPage = (expression) =>
  expect.poll(() => browser.page.evaluate(expression), { timeout: 120_000 });

/** Opens an app that puts what it imports into `value`. With `accept` it takes updates without a reload. */
async function serve(source, files, accept = false) {
  const project = createProject({
    ...files,
    'index.html': '<link rel="icon" href="data:,"><script type="module" src="main.js"></script>',
    'main.js': `import value from '${source}';
      globalThis.value = value;
      ${accept ? `import.meta.hot.accept('${source}', (next) => next && (globalThis.value = next.default));` : ''}`,
  });
  const server = await createServer({
    root: project.root,
    configFile: false,
    logLevel: 'silent',
    plugins: [noisetile()],
    optimizeDeps: { noDiscovery: true },
    server: { host: '127.0.0.1', port: 0 },
  });
  onTestFinished(() => server.close().then(project.remove));
  const [url] = (await server.listen()).resolvedUrls.local;
  await browser.page.goto(url, { timeout: 0 });
  await expect.poll(() => server.ws.clients.size, { timeout: 120_000 }).toBe(1);
  return { ...project, url };
}

test('an edit arrives without a reload; a fault shows in the overlay until it is mended', async () => {
  const { write, root } = await serve('./a.noise.json?glsl', { 'a.noise.json': recipe(4) }, true);
  await expectInPage('globalThis.value').toBe(glslOf(recipe(4)));
  await browser.page.evaluate('globalThis.kept = true');
  write('a.noise.json', recipe(5));
  await expectInPage('globalThis.value').toBe(glslOf(recipe(5)));

  write('a.noise.json', recipe(4.5));
  await expectInPage(OVERLAY).toContain('source.frequency: 4.5 cannot tile; use 4 or 5');
  const overlay = await browser.page.evaluate(OVERLAY);
  expect(overlay).toContain(`${join(root, 'a.noise.json')}:6:35`);
  expect(overlay).toMatch(/6 \| {5}"source".*\n {2}\| {35}\^/);

  write('a.noise.json', recipe(6));
  await expectInPage('globalThis.value').toBe(glslOf(recipe(6)));
  expect(await browser.page.evaluate(`[globalThis.kept, !${OVERLAY}]`)).toEqual([true, true]);
});

test('a recipe that is broken from the start loads once it is mended', async () => {
  const { write } = await serve('./a.noise.json?glsl', {
    'a.noise.json': '{\n  "version": 1\n  "field": {}',
  });
  await expectInPage(OVERLAY).toContain('a.noise.json:');
  write('a.noise.json', recipe(4));
  await expectInPage('globalThis.value').toBe(glslOf(recipe(4)));
});

test('a texture follows its input PNG, from missing to changed', async () => {
  const { write } = await serve('./a.json?texture&size=1', { 'a.json': IMAGE_RECIPE, 'art/notes.txt': '' });
  await expectInPage(OVERLAY).toContain('input.png');
  const bytes = `globalThis.value && fetch(value).then((r) => r.arrayBuffer()).then((b) => [...new Uint8Array(b)])`;
  const shown = async () => decodePng(Uint8Array.from(await browser.page.evaluate(bytes))).data[0];
  for (const level of [0.2, 0.8]) {
    write('art/input.png', encodePng({ width: 1, height: 1, data: [level] }));
    await expect.poll(shown, { timeout: 120_000 }).toBeCloseTo(level, 5);
  }
});

test('a request by URL does not reach a recipe outside the project', async () => {
  const outside = createProject({ 'a.json': recipe(4) });
  onTestFinished(outside.remove);
  const { url } = await serve('./a.json?glsl', { 'a.json': recipe(4) });
  const response = await fetch(`${url}@fs${outside.root}/a.json?import&glsl`);
  expect(await response.text()).not.toContain('perlin');
});
