import { expect, test } from 'vitest';
import { terrain } from '../../examples/three-flight/terrain.js';
import { planet } from '../../examples/three-planet/planet.js';
import { bakeCpu, compare, createSampler, image } from '../../src/index.js';
import { STEP } from './reference.js';
import { inspect, useExamples } from './use-examples.js';

const open = useExamples();
const HOUR = 3_600_000;

test('three-flight: after an hour the land is new, and it shimmers only when the filter is switched off', async () => {
  const { page, pixels } = await open('three-flight', HOUR);
  // The shadows cost as much as the picture, and hardly move in this test.
  await page.evaluate(
    'example.ground.parent.traverse(({ shadow }) => shadow && (shadow.autoUpdate = false))',
  );
  /** How much the picture changes while the camera moves by a part of a pixel. */
  const shimmer = async () => {
    const before = await pixels();
    await page.evaluate(`drawFrame(${HOUR + 10})`);
    return compare(before, await pixels()).meanError;
  };
  const filtered = await shimmer();
  await page.click('input');
  await page.evaluate(`drawFrame(${HOUR})`);
  expect(filtered).toBeGreaterThan(0);
  expect(filtered).toBeLessThan((await shimmer()) / 2);

  const [x, , z, tile, peak] = await page.evaluate(
    '[...example.ground.position, example.TILE, example.PEAK]',
  );
  const heightAt = createSampler(terrain.maps.height);
  const [u, v] = [x / tile, -z / tile];
  expect(v).toBeGreaterThan(70);
  expect(await inspect(page, `heightAt(example.ground, ${x}, ${z})`)).toBeCloseTo(peak * heightAt(u, v), 2);
  expect(Math.abs(heightAt(u, v) - heightAt(u, v % 1))).toBeGreaterThan(0.01);
});

test('three-planet: the globe shows its colour map all over, in front of a dark sky with stars', async () => {
  const { page, pixels } = await open('three-planet', 0, '?size=256');
  const { width, data } = await pixels();
  const leftEdge = data.filter((_, index) => index % (3 * width) < 3 * 60).sort();
  expect(leftEdge[leftEdge.length >> 1]).toBeLessThan(0.1);
  expect(leftEdge.at(-1)).toBeGreaterThan(0.2);

  const {
    width: columns,
    height: rows,
    data: colors,
  } = await bakeCpu(planet.maps.color, { size: 256, projection: 'equirect' });
  const colorAt = createSampler(image({ width: columns, height: rows, data: colors }));
  const errors = (await inspect(page, 'closeUps(example.globe)')).flatMap(({ uv, color }) =>
    color.map((each, channel) => Math.abs(each - colorAt(...uv)[channel])),
  );
  expect(Math.max(...errors)).toBeLessThan(3 * STEP);
});
