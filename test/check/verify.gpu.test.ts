import { afterAll, beforeAll, expect, test } from 'vitest';
import {
  bakeCpu,
  compare,
  fbm,
  formatVerification,
  image,
  material,
  param,
  perlin,
  transform,
  verify,
  voronoi,
  withParams,
} from '../../src/index.js';
import { createBrowserBaker } from '../../src/nodejs/index.js';
import { ripple } from '../support/custom-node.js';
import { stack } from '../support/page.js';

let baker;
beforeAll(async () => void (baker = await createBrowserBaker({ stack })));
afterAll(() => baker?.close());
const small = { size: 64 };

test('passes a tiling field, and says on what and by how much', async () => {
  const shares = [];
  const result = await verify(fbm(perlin()), baker, { onProgress: (share) => shares.push(share) });
  expect(result).toMatchObject({ ok: true, renderer: baker.renderer, image: { width: 256 } });
  expect(result.maxError).toBeGreaterThan(0);
  expect(result.maxError).toBeLessThan(1e-5);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(formatVerification(result)).toMatch(
    /^renderer +\S[^]*difference \d[^]*x: seamless[^]*y: seamless[^]*ok$/,
  );
});

test.each([
  [perlin({ dimensions: 1 }), small, 'xy'],
  [perlin({ dimensions: 3 }), {}, 'xyz'],
  [perlin(), { size: 16, frames: 16 }, 'xyz'],
  [perlin({ dimensions: 4 }), { size: [8, 8, 8], frames: 2 }, 'xy'],
  [voronoi({ output: 'cell' }), small, 'xy'],
  [ripple(), small, 'xy'],
])('passes %j with %j', async (field, options, axes) => {
  const { problems, seams } = await verify(field, baker, options);
  expect(problems).toEqual([]);
  expect(seams.axes.map(({ axis }) => axis).join('')).toBe(axes);
});

test('measures a seam that the field asked for, and lets it pass', async () => {
  const result = await verify(perlin({ frequency: 4.5, tiling: false }), baker, small);
  expect(result).toMatchObject({ ok: true, seams: { seamless: false } });
});

test('fails an image that repeats but is not seamless', async () => {
  const photo = await bakeCpu(perlin({ tiling: [true, false] }), small);
  const { problems } = await verify(image(photo), baker, small);
  expect(problems).toEqual([expect.stringContaining('the border along y')]);
  const moved = await verify(transform(image(photo), { translate: [0, 0.5] }), baker, small);
  expect(moved.problems).toEqual(['source: the picture has a seam along y']);
});

test.each([
  [transform(perlin(), { rotate: 30 }), /^rotate: /],
  [ripple({ fault: 'drift' }), /^at texel \(\d+, \d+\) the GPU gives/],
  [ripple({ waves: 2.25 }), /does not repeat along x.*\n.*border along x/],
])('fails %j', async (field, problem) => {
  const result = await verify(field, baker, small);
  expect(result.ok).toBe(false);
  expect(result.problems.join('\n')).toMatch(problem);
  expect(formatVerification(result)).toMatch(/FAILED$/);
});

test('verifies each map of a material, with its parameters, and names the map at fault', async () => {
  const height = perlin({ frequency: param('cells', 4) });
  const wall = material({ maps: { height, grime: ripple({ fault: 'drift' }) } });
  const shares = [];
  const result = await verify(wall, baker, {
    ...small,
    params: { cells: 2 },
    onProgress: (share) => shares.push(share),
  });
  expect(Object.keys(result.maps).sort()).toEqual(['grime', 'height', 'normal']);
  expect(result).toMatchObject({ ok: false, problems: [expect.stringMatching(/^grime: at texel/)] });
  const expected = await bakeCpu(withParams(wall, { cells: 2 }).maps.height, small);
  expect(compare(result.maps.height.image, expected).maxError).toBeLessThan(1e-5);
  expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
  expect(formatVerification(result)).toMatch(/^grime\n {2}renderer[^]*FAILED$/m);

  expect((await verify(wall, baker, { ...small, maps: ['height'] })).ok).toBe(true);
  await expect(verify(wall, baker, { maps: ['hieght'] })).rejects.toThrow('no "hieght" map');
});
