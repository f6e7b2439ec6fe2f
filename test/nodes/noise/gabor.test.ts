import { bakeCpu, createSampler, gabor } from 'noisetile';
import { expect, test } from 'vitest';
import { powerSpectrum } from '../../support/fft.js';

const SIZE = 128;

/** The share of a field's power at the frequencies, in waves per tile, that pass a test. */
async function powerWhere(field, passes: (x: number, y: number) => boolean) {
  const signed = (index) => (index > SIZE / 2 ? index - SIZE : index);
  const spectrum = powerSpectrum((await bakeCpu(field, { size: SIZE })).data, SIZE);
  const total = (powers) => powers.flat().reduce((a, b) => a + b);
  return (
    total(spectrum.map((row, y) => row.map((power, x) => (passes(signed(x), signed(y)) ? power : 0)))) /
    total(spectrum)
  );
}

test.each([0, 30, 110])(
  'at %i degrees its power lies at frequency × waves, across the streaks',
  async (angle) => {
    const across = ((angle + 90) * Math.PI) / 180;
    const [peakX, peakY] = [24 * Math.cos(across), 24 * Math.sin(across)];
    const nearPeak = (x, y) =>
      Math.min(Math.hypot(x - peakX, y - peakY), Math.hypot(x + peakX, y + peakY)) < 8;
    expect(await powerWhere(gabor({ frequency: 8, waves: 3, angle }), nearPeak)).toBeGreaterThan(0.9);
  },
);

test('with full jitter it has no direction, and keeps its wavelength', async () => {
  const field = gabor({ frequency: 16, angleJitter: 90 });
  expect(Math.abs((await powerWhere(field, (x, y) => Math.abs(x) > Math.abs(y))) - 0.5)).toBeLessThan(0.1);
  expect(await powerWhere(field, (x, y) => Math.abs(Math.hypot(x, y) - 32) < 16)).toBeGreaterThan(0.9);
});

test('half a turn of phase inverts it', () => {
  expect(createSampler(gabor({ phase: 0.5 }))(0.3, 0.6)).toBeCloseTo(-createSampler(gabor())(0.3, 0.6), 9);
});
