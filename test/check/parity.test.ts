import { bakeCpu, checkParity, createSampler, perlin, smoothstep, voronoi } from 'noisetile';
import { expect, test } from 'vitest';

const options = { size: 32 };
const changed = (image, index, value) => ({ ...image, data: image.data.with(index, value) });

test('one texel that is off by twice the tolerance fails, and is named', async () => {
  const image = await bakeCpu(perlin(), options);
  expect(await checkParity(perlin(), image)).toMatchObject({ ok: true, beyond: 0, tolerance: 1e-5 });
  const report = await checkParity(perlin(), changed(image, 70, image.data[70] + 2e-5));
  expect(report).toMatchObject({ ok: false, beyond: 1, fault: { x: 6, y: 2, b: image.data[70] } });
  expect((await checkParity(perlin(), changed(image, 0, NaN))).ok).toBe(false);
});

test('the other side of a step passes only within rounding of that step', async () => {
  const level = createSampler(perlin())(0.5 / 32, 0.5 / 32);
  const flipped = async (edge) => {
    const field = smoothstep(perlin(), edge, edge);
    const image = await bakeCpu(field, options);
    return checkParity(field, changed(image, 0, 1 - image.data[0]));
  };
  expect(await flipped(level + 1e-7)).toMatchObject({ ok: true, beyond: 1, maxError: 1 });
  expect((await flipped(level + 1e-5)).ok).toBe(false);
});

test('a size that is undefined is the image’s own', async () => {
  expect((await checkParity(perlin(), await bakeCpu(perlin(), options), { size: undefined })).ok).toBe(true);
});

test('a stepped field with another seed fails', async () => {
  const cells = (seed) => voronoi({ output: 'cell', seed });
  expect((await checkParity(cells(1), await bakeCpu(cells(2), options))).ok).toBe(false);
});
