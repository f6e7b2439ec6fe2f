import {
  bakeCpu,
  createSampler,
  describe as describeField,
  gradient,
  nodeTypes,
  normal,
  voronoi,
} from 'noisetile';
import type { BakeOptions, Field } from 'noisetile';
import { presets } from 'noisetile/presets';
import { describe, expect, test } from 'vitest';
import { variationsOf } from '../../nodes/variations.js';
import { seeded, type Random } from '../../support/random.js';
import { randomField } from './fields.js';
import { expectAgreement, plainSampler } from './reference.js';

type Size = [number, number, number];

const SEEDS = Array.from({ length: 240 }, (_, seed) => seed);

describe('random fields', () => {
  test.each(SEEDS)('seed %i: bakes and samples as the reference does, and its regions join', async (seed) => {
    const random = seeded(seed);
    const { pick, integer } = random;
    const dimensions = pick([1, 2, 2, 2, 3, 3, 4]);
    const scalar = affordableField(random, dimensions);
    const field = pick([() => scalar, () => scalar, () => gradient(scalar), () => normal(scalar)])();
    const size: Size = [
      pick([1, 7, 64, 97, 1000]),
      pick([1, 5, 64, 300]),
      dimensions > 2 ? pick([1, 9, 40]) : 1,
    ];
    const [[x, width], [y, height], [z, depth]] = size.map((texels, axis) => {
      const length = integer(1, Math.min(texels, [60, 6, 3][axis]));
      return [integer(0, texels - length), length];
    });
    const region = { x, y, z, width, height, depth };
    const whole = await expectBake(field, size, region, random.between(-2, 2));

    const cut = {
      x: x + integer(0, width - 1),
      y: y + integer(0, height - 1),
      z: z + depth - 1,
      height: 1,
      depth: 1,
    };
    const part = await bakeCpu(field, { ...whole.options, region: { ...cut, width: x + width - cut.x } });
    const start = (((depth - 1) * height + cut.y - y) * width + cut.x - x) * part.channels;
    expect(part.data).toEqual(whole.data.subarray(start, start + part.data.length));

    expectSampler(scalar, random);
  });
});

describe.each(nodeTypes().map((node) => [node.kind.type, node] as const))('%s', (_, node) => {
  test('agrees with the reference for every option', async () => {
    for (const { field, params } of variationsOf(node)) {
      await expectBake(field, [40, 6, 1], { x: 9, y: 2, z: 0, width: 16, height: 2, depth: 1 }, 0.3, params);
      expectSampler(field, seeded(1), params);
    }
  });
});

test.each(Object.keys(presets))('the preset %s agrees with the reference', async (name) => {
  for (const field of Object.values(presets[name].maps)) {
    await expectBake(field, [256, 256, 1], { x: 100, y: 63, z: 0, width: 48, height: 2, depth: 1 }, 0.3);
  }
});

// A point outside the 3 × 3 cells around a sample wins only a few times in ten thousand.
test.each(['f1', 'f2', 'edge'] as const)('Voronoi %s stays exact over many cells', async (output) => {
  const region = { x: 0, y: 0, z: 0, width: 800, height: 100, depth: 1 };
  await expectBake(voronoi({ frequency: 50, output }), [800, 100, 1], region, 0);
});

test('the sampler ends, far from the origin too', () => {
  const sample = createSampler(voronoi({ frequency: 1000, output: 'edge' }));
  expect([1e12, 1e17, -1e300, 1e308].map((x) => typeof sample(x, 0.5))).toEqual(Array(4).fill('number'));
});

function affordableField(random: Random, dimensions: number): Field {
  for (;;) {
    const field = randomField(random, dimensions, random.integer(0, 2));
    if (describeField(field).cost < 150) return field;
  }
}

/** Bakes a region and holds every texel to the reference. */
async function expectBake(
  field: Field,
  size: Size,
  region: Required<BakeOptions['region'] & {}>,
  slice: number,
  params?: BakeOptions['params'],
) {
  const { dimensions } = describeField(field);
  const volume = size[2] > 1;
  const cuts = dimensions - (volume ? 3 : 2);
  const options = {
    size: volume ? size : size.slice(0, 2),
    region,
    params,
    tiling: false,
    slice: cuts > 0 ? Array(cuts).fill(slice) : undefined,
  };
  const { data, channels, width, height } = await bakeCpu(field, options);
  const plain = plainSampler(field, params);
  const label = JSON.stringify(field).slice(0, 2000);
  for (let i = 0; i < data.length / channels; i++) {
    const texel = [
      region.x + (i % width),
      region.y + (Math.floor(i / width) % height),
      region.z + Math.floor(i / width / height),
    ];
    const [x, y, z] = texel.map((index, axis) => (index + 0.5) / size[axis]);
    expectAgreement(
      data.subarray(i * channels, (i + 1) * channels),
      plain,
      [x, y, volume ? z : slice, slice],
      label,
    );
  }
  return { data, options };
}

/** Walks in short steps and long jumps, as the kernels keep the cell that they were last in. */
function expectSampler(field: Field, { between, pick }: Random, params?: BakeOptions['params']): void {
  const sample = createSampler(field, { params });
  const plain = plainSampler(field, params);
  const slope = describeField(field).channels === 1 && plainSampler(field, params, true);
  const label = JSON.stringify(field).slice(0, 2000);
  let point: [number, number, number, number] = [0, 0, 0, 0];
  for (let i = 0; i < 8; i++) {
    point = point.map((x) => x + between(-1, 1) * pick([0.001, 0.001, 3])) as typeof point;
    expectAgreement([sample(...point)].flat(), plain, point, label);
    if (slope) expectAgreement(sample.gradient(...point), slope, point, `the gradient of ${label}`);
  }
}
