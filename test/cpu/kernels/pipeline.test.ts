import { add, bakeCpu, defineNode, fbm, multiply, nodeTypes, option, perlin, warp } from 'noisetile';
import { expect, test } from 'vitest';
import { KERNELS } from '../../../src/cpu/kernels/kernels.js';
import { buildPipeline } from '../../../src/cpu/kernels/pipeline.js';
import { resolveAny } from '../../../src/nodes/fields.js';
import { expectAgreement, plainSampler } from './reference.js';

const notComposed = () => {
  throw new Error('these nodes are only sampled');
};

let samples = 0;

/** Passes its source on, and counts the points. */
const counted = defineNode({
  type: 'counted',
  options: { source: option.input('') },
  describe: () => ({}),
  glsl: notComposed,
  sample({ source }, { out, value }) {
    const input = value(source);
    return () => {
      samples++;
      out[0] = input[0];
    };
  },
});

/** Samples its source where the source points, twice over, and keeps a number of its own from move to step. */
const follow = defineNode({
  type: 'follow',
  options: { source: option.input('') },
  moves: true,
  describe: ({ source }) => ({ ranges: [[-2, 2]], cost: 3 * source.facts.cost }),
  glsl: notComposed,
  sample({ source }, { p, out, at, value, withGradient }) {
    let kept = 0;
    const first = value(source);
    const once = at((q) => q.set([p[0] + (kept = first[0] / 10), p[1]]));
    const second = withGradient(source, once);
    const twice = at((q) => q.set([once.p[0], once.p[1] + second.gradient[0] / 100]), { seed: 3 });
    const third = value(source, twice);
    return () => void (out[0] = third[0] + kept);
  },
});

test('a custom node that moves its input bakes as its reference does', async () => {
  const field = fbm(follow({ source: fbm(perlin()) }), { octaves: 2 });
  const { data } = await bakeCpu(field, { size: [32, 4] });
  const plain = plainSampler(field);
  data.forEach((x, i) =>
    expectAgreement([x], plain, [((i % 32) + 0.5) / 32, ((i >> 5) + 0.5) / 4], 'follow'),
  );
});

test('a subgraph that is used twice is evaluated once, also below two equal warps', async () => {
  const shared = counted({ source: perlin() });
  const bend = { by: perlin({ seed: 1 }) };
  samples = 0;
  await bakeCpu(add(shared, multiply(shared, 2)), { size: 16 });
  expect(samples).toBe(256);
  samples = 0;
  await bakeCpu(add(warp(shared, bend), warp(multiply(shared, 2), bend)), { size: 16 });
  expect(samples).toBe(256);
});

test('what several roots share is evaluated once', () => {
  const shared = counted({ source: perlin() });
  const { root } = resolveAny(add(multiply(shared, 2), multiply(shared, 3)));
  const { values, run } = buildPipeline([root.options.source, root.options.with], {
    columns: [0.1, 0.2, 0.3],
  });
  samples = 0;
  run();
  expect(samples).toBe(3);
  const [[doubled], [tripled]] = values;
  expect(doubled[1]).not.toBe(0);
  expect(tripled[1]).toBeCloseTo(1.5 * doubled[1], 12);
});

test('every kernel is declared for a node type that exists', () => {
  expect(nodeTypes().map(({ kind }) => kind.type)).toEqual(expect.arrayContaining([...KERNELS.keys()]));
});
