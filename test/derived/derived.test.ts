import {
  ambientOcclusion,
  bakeCpu,
  compare,
  createMips,
  curvature,
  fbm,
  perlin,
  remap,
  voronoi,
} from 'noisetile';
import { expect, test } from 'vitest';
import { reachOf } from '../../src/derived/height-field.js';
import { OCCLUSION } from '../../src/derived/occlusion.js';
import { CURVATURE } from '../../src/derived/curvature.js';

const stones = remap(voronoi({ frequency: 5, smooth: 0.1 }), { from: [0, 1], to: [1, 0] });
const relief = 0.2;
const imageOf = (width, height, at) => ({
  width,
  height,
  data: Float32Array.from({ length: width * height }, (_, i) => at(i % width, Math.floor(i / width))),
});
const wrapped =
  ({ width, height, data }) =>
  (x, y) =>
    data[((y + 4 * height) % height) * width + ((x + 4 * width) % width)];
const both = Object.entries({ ambientOcclusion, curvature });

/** Searches 64 directions at every half texel, between the texels, with the angles themselves. */
function bruteForce(image, x, y, radius) {
  const at = wrapped(image);
  const between = (u, v) => {
    const [i, j] = [Math.floor(u), Math.floor(v)];
    const row = (k) => at(i, k) + (at(i + 1, k) - at(i, k)) * (u - i);
    return row(j) + (row(j + 1) - row(j)) * (v - j);
  };
  const horizon = (angle) => {
    let steepest = -Infinity;
    for (let distance = 1 / 256; distance <= radius; distance += 1 / 512) {
      const there = between(
        x + distance * image.width * Math.cos(angle),
        y + distance * image.height * Math.sin(angle),
      );
      steepest = Math.max(steepest, Math.atan2((there - at(x, y)) * relief, distance));
    }
    return steepest;
  };
  const open = Array.from({ length: 32 }, (_, i) => {
    const angle = (Math.PI * (i + 0.5)) / 32;
    return Math.cos(Math.max(0, horizon(angle) + horizon(angle + Math.PI)) / 2) ** 2;
  });
  return open.reduce((a, b) => a + b) / 32;
}

test.each([
  ['stones', stones, [256, 256]],
  ['stones, not square', stones, [384, 256]],
  ['hills', fbm(perlin({ frequency: 6 }), { octaves: 3 }), [256, 256]],
])('occlusion of %s is that of a brute-force horizon search', async (_, field, size) => {
  const image = await bakeCpu(field, { size });
  const at = wrapped(ambientOcclusion(image, { relief }));
  const places = Array.from({ length: 300 }, (_, i) => [(i * 97) % size[0], (i * 41) % size[1]]);
  const truth = places.map(([x, y]) => bruteForce(image, x, y, 1 / 16));
  const errors = places.map(([x, y], i) => Math.abs(at(x, y) - truth[i]));
  expect(Math.min(...truth)).toBeLessThan(0.85);
  // Ten distances can miss a peak between them, which leaves steep ground a little too open.
  expect(errors.reduce((a, b) => a + b) / errors.length).toBeLessThan(2 / 255);
  expect(Math.max(...errors)).toBeLessThan(0.03);
});

test('a slope is open and flat, and the tip of a pit with 45° walls is half open', () => {
  const slope = imageOf(64, 64, (x, y) => (x + 2 * y) / 64);
  const middle = (image) => wrapped(image)(32, 32);
  expect(middle(ambientOcclusion(slope, { relief: 1 }))).toBeCloseTo(1, 6);
  expect(middle(curvature(slope, { relief: 1 }))).toBeCloseTo(0.5, 6);
  const pit = imageOf(64, 64, (x, y) => Math.hypot(x - 32, y - 32) / 64);
  expect(middle(ambientOcclusion(pit, { relief: 1 }))).toBeCloseTo(0.5, 5);
});

test.each([128, 500])('the curvature of a dome follows its second derivative at size %i', (size) => {
  const dome = imageOf(size, size, (x, y) => -20 * ((x / size - 0.5) ** 2 + (y / size - 0.5) ** 2));
  const expected = 0.5 + Math.atan((2 * 40 * 0.75) / 128) / Math.PI;
  expect(wrapped(curvature(dome, { relief: 1 }))(size / 2, size / 2)).toBeCloseTo(expected, 4);
});

test.each(both)('%s wraps, and looks the same at any size', async (_, derive) => {
  const small = await bakeCpu(stones, { size: 256 });
  const result = derive(small, { relief });
  const moved = (image) => imageOf(256, 256, (x, y) => wrapped(image)(x + 100, y + 37));
  expect(derive(moved(small), { relief }).data).toEqual(moved(result).data);
  const [, halved] = createMips(derive(await bakeCpu(stones, { size: 512 }), { relief }));
  expect(compare(halved, result).meanError).toBeLessThan(0.008);
});

test.each([
  [ambientOcclusion, OCCLUSION],
  [curvature, CURVATURE],
])('a band with its margin gives the bits of the whole, case %#', async (derive, derivation) => {
  const whole = await bakeCpu(stones, { size: [96, 80] });
  const [, margin] = reachOf(derivation, [96, 80]);
  const band = imageOf(96, 8 + 2 * margin, (x, y) => wrapped(whole)(x, y - margin));
  const part = derive(band, { relief, tile: [96, 80] }).data.slice(96 * margin, 96 * (margin + 8));
  expect(part).toEqual(derive(whole, { relief }).data.slice(0, 96 * 8));
});

test('a height map that does not tile gets no shadow from its far border', () => {
  const ramp = imageOf(32, 32, (x) => x / 32);
  expect(ambientOcclusion(ramp, { relief: 0.1 }).data[0]).toBeLessThan(0.8);
  expect(ambientOcclusion(ramp, { relief: 0.1, tiling: false }).data[0]).toBeGreaterThan(0.99);
});

test.each([
  [{ relief: 'deep' }, 'relief: "deep" is not allowed'],
  [{ radius: 8 }, 'radius: 8 is not allowed'],
  [{ raduis: 0.1 }, 'did you mean "radius"?'],
])('refuses %j', (options, message) => {
  expect(() =>
    ambientOcclusion(
      imageOf(4, 4, () => 0),
      options,
    ),
  ).toThrow(message);
});
