// Runs the samples of the getting-started page. Its command line is run by commands.e2e.test.ts.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bakeCpu, compare, measureSeams } from 'noisetile';
import { decodePng } from 'noisetile/formats';
import { marble } from 'noisetile/presets';
import { matchers, openTestPage } from 'noisetile/testing';
import { expect, onTestFinished, test } from 'vitest';
import { useFolder } from '../support/folder.js';
import { stack, usePage } from '../support/page.js';
import { CHECKOUT } from '../support/project.js';
import { samples } from './pages.js';
import { runSample, saveSample } from './run-sample.js';

expect.extend(matchers);

const folder = useFolder();
const page = usePage();

test('the first picture is a file that tiles', async () => {
  const before = process.cwd();
  process.chdir(folder.path());
  await runSample('getting-started.md', 'A first picture').finally(() => process.chdir(before));
  const sky = decodePng(folder.read('sky.png'));
  expect(sky).toMatchObject({ width: 512, height: 512, content: 'color' });
  expect(measureSeams(sky).seamless).toBe(true);
});

test('the first shader draws what the sampler gives', async () => {
  const { fragmentShader, sample } = await runSample('getting-started.md', 'A first shader');
  const image = await page.render(fragmentShader, { size: 32, channels: 1 });
  expect(image).toMatchFunction((u, v) => 0.5 + sample(u, v));
});

test('the first material has its maps', async () => {
  const widths = await page.run(
    async (sample) => {
      const { wall } = await import(sample);
      return [wall.map, wall.normalMap, wall.roughnessMap].map(({ image }) => image.width);
    },
    saveSample('getting-started.md', 'A first material'),
  );
  expect(widths).toEqual([512, 512, 512]);
});

test('the page with no bundler shows marble', async () => {
  const [{ code }] = samples('html').filter(({ heading }) => heading === 'A page with no bundler');
  const script = readFileSync(join(CHECKOUT, 'dist/noisetile.browser.js'));
  const plain = await openTestPage({
    stack,
    middleware(request, response) {
      const isScript = request.url === '/noisetile.browser.js';
      response.setHeader('content-type', isScript ? 'text/javascript' : 'text/html');
      response.end(isScript ? script : code);
    },
  });
  onTestFinished(plain.close);
  await plain.page.goto(new URL('/marble.html', plain.page.url()).href);
  await plain.page.waitForFunction('document.body.style.background', { timeout: 120_000 });
  await plain.page.setViewport({ width: 512, height: 512 });
  const shown = decodePng(await plain.page.screenshot(), { content: 'color' });
  expect(compare(shown, await bakeCpu(marble.maps.color, { size: 512 })).maxError).toBeLessThan(0.005);
});
