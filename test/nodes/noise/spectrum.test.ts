import { bakeCpu, perlin, simplex, surflet, transform, variant, type Field } from 'noisetile';
import { expect, test } from 'vitest';
import { powerSpectrum } from '../../support/fft.js';

const SIZE = 256;
const SECTORS = 12;

/** The power in each sector of 15°, over the mean of all, from several seeds. Sectors are centred on the axes. */
async function sectorPowers(field: Field): Promise<number[]> {
  const sectors = Array(SECTORS).fill(0);
  const signed = (index: number) => (index < SIZE / 2 ? index : index - SIZE);
  for (let seed = 0; seed < 6; seed++) {
    const { data } = await bakeCpu(variant(field, { seed }), { size: SIZE, slice: 0.3 });
    powerSpectrum(data, SIZE).forEach((row, y) =>
      row.forEach((power, x) => {
        // A disc, since a square reaches further along its diagonals.
        if (Math.hypot(signed(x), signed(y)) >= SIZE / 2) return;
        sectors[Math.round((Math.atan2(signed(y), signed(x)) / Math.PI + 1) * SECTORS) % SECTORS] += power;
      }),
    );
  }
  const mean = sectors.reduce((a, b) => a + b) / SECTORS;
  return sectors.map((power) => power / mean);
}

/** How far a sector lies from the mean, and from those that mirroring or swapping x and y maps it to. */
async function preferences(field: Field) {
  const powers = await sectorPowers(field);
  const images = (i: number) => [SECTORS - i, SECTORS / 2 + i].map((j) => powers[j % SECTORS]);
  return {
    overall: Math.max(...powers.map((power) => Math.abs(power - 1))),
    uneven: Math.max(...powers.flatMap((power, i) => images(i).map((other) => Math.abs(power - other)))),
  };
}

const frequency = 64;

// Interpolating along x and then y gives the axes a tenth more power whatever the gradients. Radial weights do not.
test.each([
  ['perlin', perlin({ frequency }), 0.125],
  ['perlin in 3D', perlin({ frequency, dimensions: 3 }), 0.125],
  [
    'perlin in 3D, cut along z',
    transform(perlin({ frequency, dimensions: 3 }), { rotate: [90, 0, 0] }),
    0.125,
  ],
  ['perlin in 4D', perlin({ frequency, dimensions: 4 }), 0.125],
  ['surflet', surflet({ frequency }), 0.06],
  ['simplex', simplex({ frequency }), 0.06],
])('no direction stands out in the spectrum of %s', async (_, field, limit) => {
  const { overall, uneven } = await preferences(field);
  expect(overall).toBeLessThan(limit);
  // One sector's power is known to about 2%.
  expect(uneven).toBeLessThan(0.1);
});

test.each([
  ['stretched by an eighth', perlin({ frequency: [64, 56] })],
  [
    'skewed by an eighth',
    transform(perlin({ frequency, tiling: false }), {
      matrix: [
        [1, 0.125],
        [0, 1],
      ],
    }),
  ],
])('one does in noise that is %s', async (_, field) => {
  const { overall, uneven } = await preferences(field);
  expect(overall).toBeGreaterThan(0.125);
  expect(uneven).toBeGreaterThan(0.1);
});
