import { describe, expect, test } from 'vitest';
import { measureSeams } from '../../src/index.js';

const TURN = 2 * Math.PI;

function draw([width, height, depth = 1], valueAt) {
  const data = [];
  for (let z = 0; z < depth; z++) {
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++)
        data.push(valueAt((x + 0.5) / width, (y + 0.5) / height, (z + 0.5) / depth));
    }
  }
  return { width, height, depth, data: Float32Array.from(data.flat()) };
}

const verdicts = (image) => Object.fromEntries(measureSeams(image).axes.map((it) => [it.axis, it.seamless]));
const waves = (u, v) => Math.sin(TURN * (u + 2 * v)) + Math.cos(TURN * (2 * u - v));

describe.each([16, 50, 127])('at %d texels', (size) => {
  test.each(
    Object.entries({
      flat: () => 0,
      waves,
      checker: (u, v) => (Math.floor(u * 2) + Math.floor(v * 2)) % 2,
      saw: (u) => (u * 3) % 1,
      creases: (u, v) => Math.abs(Math.sin(TURN * u)) + Math.abs(Math.sin(TURN * v)),
      joints: (u, v) => Math.min(1, 8 * Math.abs(Math.sin(TURN * 2 * v)), 8 * Math.abs(Math.sin(TURN * u))),
    }),
  )('passes %s', (_, valueAt) => {
    expect(verdicts(draw([size, size], valueAt))).toEqual({ x: true, y: true });
  });

  test('finds a step, on its axis alone', () => {
    const image = draw([size, size], (u, v) => waves(u, v) + 2 * v);
    expect(verdicts(image)).toEqual({ x: true, y: false });
    expect(measureSeams(image).axes[1].step).toBeGreaterThan(1);
    expect(measureSeams(image, { axes: ['x'] }).seamless).toBe(true);
  });

  test('finds a kink where the values meet', () => {
    const [x] = measureSeams(draw([size, size], (u) => Math.sin(Math.PI * u))).axes;
    expect(x.step).toBeLessThan(1);
    expect(x.kink).toBeGreaterThan(1);
  });
});

test('judges z, and every channel', () => {
  const volume = draw([16, 16, 16], (u, v, w) => [waves(u, v), w]);
  expect(verdicts(volume)).toEqual({ x: true, y: true, z: false });
});

test('judges a single row', () => {
  expect(verdicts(draw([32, 1], (u) => u))).toEqual({ x: false });
});

test.each([NaN, Infinity])('never passes an image that holds %d', (value) => {
  const image = draw([16, 16], waves);
  image.data[8 * 16 + 8] = value;
  expect(measureSeams(image).seamless).toBe(false);
});

test('refuses what it cannot judge', () => {
  expect(() => measureSeams(draw([4, 4], waves))).toThrow('at least 8 texels');
  expect(() => measureSeams(draw([8, 8], waves), { axes: ['z'] })).toThrow('list some of ["x", "y"]');
});
