import {
  bakeCpu,
  bricks,
  compare,
  createSampler,
  defineNode,
  describe,
  fbm,
  lines,
  nodeTypes,
  parseField,
  perlin,
  subtract,
  variant,
} from 'noisetile';
import * as presets from 'noisetile/presets';
import { expect, test } from 'vitest';

const endless = (field) => variant(field, { tiling: false });
const SIZE = { size: [9, 7], tiling: false };
const POINTS = Array.from({ length: 24 }, (_, i) => [(i * 0.618) % 1, (i * 0.377) % 1]);

/** Whether a field is the same one tile further along x, and along y. */
function repeats(field): boolean[] {
  const sampler = createSampler(field);
  const gap = (a, b) => Math.max(...[a].flat().map((value, i) => Math.abs(value - [b].flat()[i])));
  return [
    [1, 0],
    [0, 1],
  ].map(([dx, dy]) => POINTS.every(([x, y]) => gap(sampler(x, y), sampler(x + dx, y + dy)) < 1e-6));
}

const noises = nodeTypes()
  .filter(({ group }) => group === 'noise')
  .map(({ kind }) => ({ type: kind.type }));
const cells = ['checker', 'bricks', 'hexagons', 'dots', 'cross', 'weave'].map((type) => ({
  type,
  output: 'cell',
}));

test.each([...noises, ...cells])(
  'an endless $type is the same as with tiling: false, also under a fractal',
  async (node) => {
    const layered = (data) => fbm(parseField(data), { octaves: 2, shift: 1.3 });
    const [field, expected] = [endless(layered(node)), layered({ ...node, tiling: false })];
    expect(compare(await bakeCpu(field, SIZE), await bakeCpu(expected, SIZE)).maxError).toBeLessThan(1e-6);
    expect(repeats(field)).toEqual([false, false]);
  },
);

test.each(Object.values(presets).filter((each) => each.maps?.color))(
  'the preset $name no longer repeats',
  ({ maps }) => {
    expect(repeats(maps.color)).toEqual([true, true]);
    expect(repeats(endless(maps.color))).toEqual([false, false]);
  },
);

test('describe says so, and a bake goes ahead', async () => {
  const field = endless(bricks({ output: 'cell' }));
  const { period, tiles, seams } = describe(field);
  expect([period, tiles]).toEqual([
    [null, null],
    [false, false],
  ]);
  expect(seams[0]).toMatchObject({ path: 'tiling', intended: true });
  expect((await bakeCpu(field, { size: 4 })).data).toHaveLength(16);
  expect(describe(endless(lines({ output: 'cell' }))).tiles).toEqual([false, true]);
});

test('a variant that is not endless does not make its source tile again, nor one above it', () => {
  expect(repeats(variant(endless(perlin())))).toEqual([false, false]);
  expect(repeats(endless(variant(perlin())))).toEqual([false, false]);
});

test('one node can be both endless and tiling in a field', () => {
  const [both, unwrapped, wrapped] = [
    subtract(endless(perlin()), perlin()),
    perlin({ tiling: false }),
    perlin(),
  ].map((field) => createSampler(field)(1.3, 2.1));
  expect(both).toBeCloseTo(unwrapped - wrapped, 9);
  expect(both).not.toBe(0);
});

test('a custom node still gets the scale of its octave', () => {
  const scale = defineNode({
    type: 'scale-probe',
    options: {},
    describe: () => ({ ranges: [[0, 2]], dimensions: 2 }),
    glsl: (_, g) => `float(${g.context.scale})`,
    sample:
      (_, { out, context }) =>
      () =>
        out.set([context.scale]),
  });
  expect(createSampler(endless(fbm(scale(), { octaves: 2, persistence: 1 })))(0, 0)).toBe(1.5);
});
