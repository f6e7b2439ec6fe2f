import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { bakeMaterial, compare, withParams } from 'noisetile';
import { decodePng } from 'noisetile/formats';
import { brickWall } from 'noisetile/presets';
import { expect, test } from 'vitest';
import { STRICT_CSP, usePage } from '../support/page.js';
import { CHECKOUT } from '../support/project.js';

const requests: string[] = [];
const page = usePage({
  csp: STRICT_CSP,
  middleware(request, response) {
    requests.push(request.url);
    response.setHeader('content-type', 'text/javascript');
    response.end(readFileSync(join(CHECKOUT, 'dist/noisetile.browser.js')));
  },
});

test('a page with no bundler and no import map gets the library, its formats and its presets in one request', async () => {
  const png = await page.run(async (url) => {
    const { bakeMaterial, brickWall, createBaker, encodePng, parseMaterial, stringifyMaterial } =
      await import(url);
    const wall = parseMaterial(stringifyMaterial(brickWall));
    const { height } = await bakeMaterial(wall, {
      size: 32,
      maps: ['height'],
      params: { rows: 6 },
      baker: createBaker(),
    });
    return encodePng(height, { bits: 16 });
  }, '/noisetile.browser.js');
  const { height } = await bakeMaterial(withParams(brickWall, { rows: 6 }), { size: 32, maps: ['height'] });
  expect(compare(decodePng(png, { content: 'data' }), height).maxError).toBeLessThan(1e-4);
  expect(requests.filter((url) => url.endsWith('.js'))).toEqual(['/noisetile.browser.js']);
});
