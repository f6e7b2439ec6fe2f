import * as n from 'noisetile';
import { expect, test } from 'vitest';
import { seeded, type Random } from '../../support/random.js';
import { expectAgreement, plainSampler } from './reference.js';

test.each(Array.from({ length: 80 }, (_, seed) => seed))(
  'seed %i: a pattern agrees with the reference, on the grid and off it',
  async (seed) => {
    const random = seeded(seed);
    const { pick, between } = random;
    const pattern = randomPattern(random);
    const field = pick([
      pattern,
      n.fbm(pattern, { octaves: 2, phaseShift: 0.3 }),
      n.transform(pattern, { rotate: pick([90, 31]), translate: between(-9, 9) }),
      n.warp(pattern, { by: n.perlin(), amount: 0.3 }),
    ]);
    const size = [pick([32, 45]), pick([16, 23])];
    const { data } = await n.bakeCpu(field, { size, tiling: false });
    expect(new Set(data).size).toBeGreaterThan(1);
    const plain = plainSampler(field);
    data.forEach((value, i) => {
      const point = [((i % size[0]) + 0.5) / size[0], (Math.floor(i / size[0]) + 0.5) / size[1], 0, 0];
      expectAgreement([value], plain, point, JSON.stringify(field));
    });
  },
);

function randomPattern({ pick, between, integer }: Random): n.Field {
  const softness = pick([0, 0.05, between(0, 1)]);
  const gap = pick([0.25, between(0.1, 0.5)]);
  const cells = (across: number, up: number) => ({
    frequency: [across * integer(1, 3), up * integer(1, 3)],
    output: pick(['mask', 'edge', 'cell'] as const),
    hash: pick(['weft', 'pcg'] as const),
    seed: integer(0, 999),
    softness,
  });
  const [bond, over, under] = [integer(1, 3), integer(1, 3), integer(1, 2)];
  return pick([
    () => n.bricks({ ...cells(2, bond), bond, gap }),
    () => n.hexagons({ ...cells(2, 2), gap }),
    () => n.dots({ ...cells(2, 2), stagger: pick([true, false]), radius: between(0.2, 0.5) }),
    () =>
      n.weave({
        ...cells(over + under, over + under),
        output: pick(['height', 'vertical'] as const),
        over,
        under,
        gap,
      }),
    () =>
      n.waves({
        frequency: 3,
        direction: pick([
          [1, 0],
          [0, -1],
          [2, 1],
        ]),
        shape: pick(['sine', 'triangle', 'saw'] as const),
        phase: pick([0, between(-2, 2)]),
        softness,
      }),
  ])();
}
