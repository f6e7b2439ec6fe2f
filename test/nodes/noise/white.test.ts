import { bakeCpu, createSampler, value, white } from 'noisetile';
import { expect, test } from 'vitest';

test.each([1, 2, 3, 4])(
  'fills each cell with the number that value noise has at its corner, in %iD',
  (dimensions) => {
    const options = { dimensions, frequency: 1, period: 7, seed: 3, phase: 0.2 };
    const corner = createSampler(value(options))(-3, 2, 9, -1);
    for (const f of [0, 0.4, 0.999]) {
      expect(createSampler(white(options))(f - 3, f + 2, f + 9, f - 1)).toBeCloseTo(corner, 12);
    }
  },
);

test('is spread evenly over −1..1', async () => {
  const { data } = await bakeCpu(white({ frequency: 256 }), { size: 256 });
  const counts = Array(16).fill(0);
  for (const number of data) counts[Math.min(15, Math.floor((number + 1) * 8))]++;
  // Four standard deviations of a count.
  for (const count of counts) expect(Math.abs(count - 4096)).toBeLessThan(4 * 62);
});
