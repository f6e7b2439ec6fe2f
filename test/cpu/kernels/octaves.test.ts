import { createSampler, fbm, perlin, ridged, value } from 'noisetile';
import { expect, test } from 'vitest';
import { seeded } from '../../support/random.js';
import { expectAgreement, plainSampler } from './reference.js';

test.each([
  ['periods that are powers of two', { frequency: 4 }],
  ['a period of one cell', { frequency: 1 }],
  ['other periods', { frequency: 7 }],
  ['no period', { frequency: 2.3, tiling: false }],
])(
  'all octaves at once agree with the reference for %s, near the origin and far from it',
  (label, lattice) => {
    const random = seeded(1);
    for (const dimensions of [2, 3]) {
      const options = { ...lattice, dimensions, phase: 0.3 };
      const turned = { octaves: 6, rotation: 'diagonal', shift: 0.4, phaseShift: 0.1 };
      for (const field of [fbm(perlin(options), turned), ridged(value(options), { octaves: 6 })]) {
        const [sampler, plain] = [createSampler(field), plainSampler(field)];
        const points = [1, 1, 1, 10, 10, 1e3, 1e6].map((reach) =>
          Array.from({ length: dimensions }, () => random.between(-reach, reach)),
        );
        for (const point of points) expectAgreement([sampler(...point)], plain, point, label);
        expect([...sampler.many(points.flat())]).toEqual(points.map((point) => sampler(...point)));
      }
    }
  },
);
