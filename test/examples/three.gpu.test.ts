import { expect, test } from 'vitest';
import { linearToSrgb } from '../../src/image/srgb.js';
import { createSampler, parseRecipe } from '../../src/index.js';
import { brickWall, cloudDetail, cloudShape } from '../../src/presets/index.js';
import { marchClouds } from './march-clouds.js';
import { filtered, largestError, STEP } from './reference.js';
import { inspect, useExamples } from './use-examples.js';

const open = useExamples();
const samplerOf = async (page, name, options?) =>
  createSampler(parseRecipe(await page.evaluate(`JSON.stringify(example.${name})`)), options);
const largest = (hits, error) => Math.max(...hits.flatMap(error).map(Math.abs));

test('three-materials: each object shows its field', async () => {
  const { page } = await open('three-materials', 3000);
  const bricks = createSampler(brickWall.maps.color);
  const jade = await samplerOf(page, 'jadeColor');
  const fire = await samplerOf(page, 'fireColor', { params: { time: 0.25 } });
  const references = [
    ({ uv }) => filtered(512, bricks, uv),
    ({ local }) => jade(...local),
    ({ local }) => fire(...local),
  ];
  for (const [index, reference] of references.entries()) {
    const hits = await inspect(page, `closeUps(example.objects[${index}])`);
    const error = (hit) => reference(hit).map((expected, channel) => hit.color[channel] - expected);
    expect(largest(hits, error), `object ${index}`).toBeLessThan(2 * STEP);
  }
});

test('three-terrain: a square canvas is drawn at its size, also after it grows', async () => {
  const { page } = await open('three-terrain');
  for (const side of [40, 60]) {
    const size = await page.$eval(
      'canvas',
      (canvas, side) => {
        canvas.style.width = canvas.style.height = `${side}px`;
        drawFrame(0);
        return [canvas.width, canvas.height];
      },
      side,
    );
    expect(size).toEqual([side, side]);
  }
});

test('three-terrain: the ground has the height and the colour of its fields, and the beacon stands on it', async () => {
  const { page } = await open('three-terrain', 5000);
  const [height, color] = [await samplerOf(page, 'height'), await samplerOf(page, 'color')];
  const hits = await inspect(page, 'fromAbove(example.ground)');
  expect(Math.max(...hits.map((hit) => hit.height))).toBeGreaterThan(0.08);
  expect(largest(hits, (hit) => hit.height - height(...hit.uv))).toBeLessThan(1e-5);
  expect(largest(hits, (hit) => color(...hit.uv).map((each, i) => each - hit.color[i]))).toBeLessThan(STEP);

  // Between its vertices the mesh is flat, and the field is not.
  const [x, y, z] = await page.evaluate('example.beacon.position.toArray()');
  const [under] = await inspect(page, `fromAbove(example.ground, ${x}, ${z}, 1)`);
  expect(y).toBeGreaterThan(0.01);
  expect(Math.abs(under.height - y)).toBeLessThan(1e-3);
});

test('three-clouds: the picture equals a ray march on the CPU', async () => {
  const { page, pixels } = await open('three-clouds', 4000);
  const image = await pixels();
  const [corner, right, up] = await inspect(page, 'imagePlane()');
  const volume = (preset, size) => {
    const sampler = createSampler(preset.maps.volume);
    return (point) => filtered(size, sampler, point);
  };
  const sky = { shape: volume(cloudShape, 64), detail: volume(cloudDetail, 32), wind: 4 / 200 };
  const reds: number[] = [];
  const reference = (u, v) => {
    const color = marchClouds(
      corner.map((value, i) => value + u * right[i] + v * up[i]),
      sky,
    );
    reds.push(color[0]);
    return color.map(linearToSrgb);
  };
  // The volumes are half floats, and the density magnifies their steps of 2⁻¹¹ over a hundred times.
  expect(largestError(image, reference, 41)).toBeLessThan(8 * STEP);
  expect(Math.max(...reds) - Math.min(...reds)).toBeGreaterThan(0.5);
});
