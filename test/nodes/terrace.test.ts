import { bakeCpu, createSampler, defineNode, describe, terrace } from 'noisetile';
import { expect, test } from 'vitest';

const overshooting = defineNode({
  type: 'overshooting',
  options: {},
  describe: () => ({ ranges: [[0, 1 - 1e-9]], dimensions: 2 }),
  glsl: (_, g) => `${g.point()}.x < 0.5 ? -1e-7 : 1.0`,
  sample:
    (_, { p, out }) =>
    () =>
      out.set([p[0] < 0.5 ? -1e-7 : 1]),
});

test('a hard terrace stays in its range when its source is off by a rounding error', async () => {
  const field = terrace(overshooting());
  expect(describe(field).range).toEqual([0, 0.75]);
  expect([0.25, 0.75].map((x) => createSampler(field)(x, 0))).toEqual([0, 0.75]);
  expect([...(await bakeCpu(field, { size: [2, 1], tiling: false })).data]).toEqual([0, 0.75]);
});
