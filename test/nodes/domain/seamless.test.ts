import {
  bakeCpu,
  coordinate,
  createSampler,
  describe,
  fbm,
  image,
  measureSeams,
  normal,
  perlin,
  ramp,
  remap,
  seamless,
  srgbToLinear,
} from 'noisetile';
import { expect, test } from 'vitest';

const endless = (seed, frequency = 9.3) => perlin({ frequency, seed, tiling: false });

/** The mean, the variance and the mean squared slope at one point, over many seeds. */
function statistics(samplers, x, y) {
  const mean = (of) => samplers.reduce((total, sampler) => total + of(sampler), 0) / samplers.length;
  const level = mean((at) => at(x, y));
  const variance = mean((at) => (at(x, y) - level) ** 2);
  return { level, variance, slope: mean((at) => ((at(x + 1e-4, y) - at(x - 1e-4, y)) / 2e-4) ** 2) };
}

test('keeps the mean, the contrast and the slope at the border and in the corner', () => {
  // Its mean is not 0, and the octaves even out the differences between the places in a cell.
  const source = (seed) => remap(fbm(endless(seed), { octaves: 3, persistence: 1, shift: 0.3 }), [2, 5]);
  const samplers = Array.from({ length: 100 }, (_, seed) => createSampler(seamless(source(seed))));
  const along = (pointAt) => {
    const each = Array.from({ length: 12 }, (_, i) =>
      statistics(samplers, ...(pointAt(i / 12) as [number, number])),
    );
    return (key) => each.reduce((total, one) => total + one[key], 0) / each.length;
  };
  const inside = along((t) => [0.2 + 0.6 * t, 0.7 - 0.37 * t]);
  const places = [
    (t) => [0.04 * t - 0.02, 0.2 + 0.6 * t],
    (t) => [0.06 + 0.03 * t, t],
    (t) => [0.05 * t, -0.04 * t],
  ];
  for (const band of places.map(along)) {
    expect(band('level')).toBeCloseTo(3.5, 1);
    // A cross-fade gives a half at the border, and a quarter in the corner.
    expect(Math.abs(band('variance') / inside('variance') - 1)).toBeLessThan(0.15);
    expect(Math.abs(band('slope') / inside('slope') - 1)).toBeLessThan(0.2);
  }
});

test('leaves the middle as it is, enlarged about the centre', () => {
  const [before, after] = [endless(1), seamless(endless(1), { width: 0.25 })].map((field) =>
    createSampler(field),
  );
  expect(after(0.5, 0.5)).toBeCloseTo(before(0.5, 0.5), 9);
  expect(after(0.75, 0.25)).toBeCloseTo(before(0.7, 0.3), 9);
});

test('takes the seams out of a photo', async () => {
  const size = 64;
  const photo = image(await bakeCpu(fbm(endless(3, 4.3), { octaves: 2 }), { size }));
  expect(measureSeams(await bakeCpu(photo, { size })).seamless).toBe(false);
  expect(measureSeams(await bakeCpu(seamless(photo), { size })).seamless).toBe(true);
});

test('joins only the axes that it is asked to', () => {
  const volume = perlin({ frequency: [2.5, 2.5, 2.5], tiling: false });
  expect(describe(seamless(volume, { axes: [false, false, true] })).tiles).toEqual([false, false, true]);
});

test('keeps normals at length 1', () => {
  const normals = createSampler<number[]>(seamless(normal(endless(1), { strength: 0.1 })));
  expect(Math.hypot(...normals(0.02, 0.97))).toBeCloseTo(1, 9);
});

test('a bright spot in the middle of a dark photo leaves no black ghost at the border', () => {
  const photo = ramp(coordinate('radius', { radius: 0.2 }), ['#ccc', '#666']);
  // 0x66 − (0xcc − 0x66) / 3 is 0x44. In linear light the same sum is below 0.
  expect(createSampler<number[]>(seamless(photo))(0, 0.5)[0]).toBeCloseTo(srgbToLinear(0x44 / 255), 6);
});
