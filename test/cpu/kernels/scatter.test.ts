import * as n from 'noisetile';
import { expect, test } from 'vitest';
import { expectSameBits } from '../../bake/support.js';
import { seeded, type Random } from '../../support/random.js';
import { expectAgreement, plainSampler } from './reference.js';

test.each(Array.from({ length: 30 }, (_, seed) => seed))(
  'seed %i: scattered shapes agree with the reference, and their regions join',
  async (seed) => {
    const random = seeded(seed);
    const copies = randomScatter(random);
    const field = random.pick([copies, n.warp(copies, { by: n.perlin(), amount: 0.2 })]);
    // A row has more hits than one batch of them holds.
    const [width, height] = [300, 3];
    const { data, channels } = await n.bakeCpu(field, { size: [width, height] });
    expect(new Set(data).size).toBeGreaterThan(1);
    const plain = plainSampler(field);
    for (let i = 0; i < width * height; i += 3) {
      const point = [((i % width) + 0.5) / width, (Math.floor(i / width) + 0.5) / height, 0, 0];
      expectAgreement(data.subarray(i * channels, (i + 1) * channels), plain, point, JSON.stringify(field));
    }

    const region = { x: 101, y: 2, width: 199, height: 1 };
    const part = await n.bakeCpu(field, { size: [width, height], region, wasm: false });
    expectSameBits(part.data, data.subarray((2 * width + 101) * channels));
  },
);

function randomScatter({ pick, between, integer }: Random): n.Field {
  const figure = n.shape(pick(['circle', 'box', 'polygon', 'star', 'line'] as const), {
    output: pick(['mask', 'height'] as const),
    profile: pick(['round', 'linear', 'smooth'] as const),
    size: [between(0.6, 1), between(0.6, 1)],
    sides: integer(3, 9),
    roundness: pick([0, between(0, 1)]),
  });
  const colored = n.ramp(n.coordinate('z'), ['#f00', '#0f0']);
  const inputs = pick([
    { source: figure },
    { source: n.multiply(figure, n.perlin({ dimensions: 3 })) },
    { source: colored, height: figure },
    { source: colored },
  ]);
  return n.scatter({
    ...inputs,
    output: pick(['value', 'value', 'random', 'local'] as const),
    overlap: pick(['height', 'max', 'sum'] as const),
    frequency: [integer(3, 9), integer(3, 9)],
    count: integer(1, 2),
    density: pick([1, 0.7, n.remap(n.perlin(), [0.3, 1.3])]),
    size: [between(1, 1.6), between(0.5, 1.2)],
    angleJitter: 180,
    sizeJitter: 0.3,
    valueJitter: 0.5,
    heightJitter: 0.5,
    seed: integer(0, 999),
  });
}
