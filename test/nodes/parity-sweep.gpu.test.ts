import { checkParity, describe as describeField, gradient, nodeTypes } from 'noisetile';
import { describe, expect, test } from 'vitest';
import { resolve } from '../../src/graph/resolve.js';
import { draw } from '../support/draw.js';
import { usePage } from '../support/page.js';
import { variationsOf, type Variation } from './variations.js';

const page = usePage();

/** These multiply their input's rounding error by any factor that one likes, so only `ok` can be asked of them. */
const GAINS = ['warp.amount', 'pow.exponent', 'normal.strength'];

/** What is wrong with a variation on the GPU, if anything. Odd sizes, so that no coordinate is exact in float32. */
async function faultsOf({ label, field, params, option }: Variation): Promise<string[]> {
  const options = { size: [37, 29] as [number, number], slice: [0.37, -0.21], params };
  const image = await draw(page, field, options);
  const { dimensions, stepped, cells } = describeField(field, { params });
  const slice = dimensions > 3 ? options.slice : dimensions > 2 ? options.slice[0] : undefined;
  const { ok, fault, beyond, maxError, tolerance } = await checkParity(field, image, {
    ...options,
    slice,
    tiling: false,
  });
  if (!ok) return [`${label}: ${JSON.stringify(fault)}`];
  if (GAINS.includes(`${field.type}.${option}`)) return [];
  // The tolerance is promised up to 256 cells. Only a step excuses a value, and steps are thin.
  const allowed = cells > 256 ? Infinity : stepped ? image.data.length / 10 : 0;
  return beyond > allowed
    ? [`${label}: ${beyond} values are off by more than ${tolerance}, up to ${maxError}`]
    : [];
}

describe.each(nodeTypes().map((node) => [node.kind.type, node] as const))('%s', (_, node) => {
  const variations = variationsOf(node);

  test('gives on the GPU what it gives on the CPU, for every option', async () => {
    const faults = [];
    for (const variation of variations) faults.push(...(await faultsOf(variation)));
    expect(faults).toEqual([]);
  });

  // Gradients are tried for each example and each choice.
  const analytic = variations.filter(({ field, params, option }) => {
    const { analytic, ranges } = resolve(field, params).root.facts;
    return (
      analytic && ranges.length === 1 && (!option || (node.kind.options[option].choices && option !== 'hash'))
    );
  });
  if (!analytic.length) return;

  test('has the same gradient there', async () => {
    const faults = [];
    for (const variation of analytic)
      faults.push(...(await faultsOf({ ...variation, field: gradient(variation.field) })));
    expect(faults).toEqual([]);
  });
});

// The examples of patterns have soft edges. The default ones are sharper, and magnify rounding.
test.each(nodeTypes().flatMap(({ group, kind }) => (group === 'pattern' ? [kind.type] : [])))(
  '%s differs at its defaults only as rounding explains',
  async (type) => {
    const image = await draw(page, { type }, { size: [101, 67] });
    expect((await checkParity({ type }, image)).fault).toBeUndefined();
  },
);
