import { checkParity, describe as describeField, gradient, nodeTypes } from 'noisetile';
import { describe, expect, test } from 'vitest';
import { resolve } from '../../src/graph/resolve.js';
import { variationsOf, type Variation } from './variations.js';

/** These multiply their input's rounding error by any factor that one likes, so only `ok` can be asked of them. */
const GAINS = ['warp.amount', 'pow.exponent', 'normal.strength'];

/** Odd sizes, so that no coordinate is exact in float32. */
const PLACE = { size: [37, 29] as [number, number], slice: [0.37, -0.21] };

/** Declares the tests that compare every node and option with the CPU. `drawAll` gives an image for each variation. */
export function sweepParity(drawAll): void {
  /** What is wrong with these variations on the GPU, if anything. */
  async function faultsOf(variations: Variation[]): Promise<string[]> {
    const faults = [];
    for (const [i, image] of (await drawAll(variations, PLACE)).entries()) {
      const fault = await faultOf(variations[i], image);
      if (fault) faults.push(`${variations[i].label}: ${fault}`);
    }
    return faults;
  }

  describe.each(nodeTypes().map((node) => [node.kind.type, node] as const))('%s', (_, node) => {
    const variations = variationsOf(node);

    test('gives on the GPU what it gives on the CPU, for every option', async () => {
      expect(await faultsOf(variations)).toEqual([]);
    });

    // Gradients are tried for each example and each choice.
    const analytic = variations.filter(({ field, params, option }) => {
      const { analytic, ranges } = resolve(field, params).root.facts;
      return (
        analytic &&
        ranges.length === 1 &&
        (!option || (node.kind.options[option].choices && option !== 'hash'))
      );
    });
    if (!analytic.length) return;

    test('has the same gradient there', async () => {
      const gradients = analytic.map((variation) => ({ ...variation, field: gradient(variation.field) }));
      expect(await faultsOf(gradients)).toEqual([]);
    });
  });
}

async function faultOf({ field, params, option }: Variation, image): Promise<string | undefined> {
  const { dimensions, stepped, cells, range } = describeField(field, { params });
  const slice = dimensions > 3 ? PLACE.slice : dimensions > 2 ? PLACE.slice[0] : undefined;
  const { fault, expected, maxError } = await checkParity(field, image, { params, slice, tiling: false });
  if (fault) return JSON.stringify(fault);
  if (GAINS.includes(`${field.type}.${option}`) || cells > 256) return;
  // The limits that docs/accuracy.md gives. Only a step excuses a value, and steps are thin.
  const limit = (cells <= 16 ? 1e-5 : 1e-4) * Math.max(1, ...range.map((end) => Math.abs(end) / 2));
  const beyond = image.data.filter((value, i) => Math.abs(value - expected.data[i]) > limit).length;
  if (beyond > (stepped ? image.data.length / 10 : 0))
    return `${beyond} values are off by more than ${limit}, up to ${maxError}`;
}
