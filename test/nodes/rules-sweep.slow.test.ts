import { bakeCpu, createSampler, describe as describeField, measureSeams, nodeTypes } from 'noisetile';
import { describe, expect, test } from 'vitest';
import { resolve } from '../../src/graph/resolve.js';
import { seeded } from '../support/random.js';
import { falseClaims, randomPoint } from './claims.js';
import { variationsOf } from './variations.js';

describe.each(nodeTypes().map((node) => [node.kind.type, node] as const))('%s', (type, node) => {
  const variations = variationsOf(node);

  test('has examples of itself, which let every option vary', () => {
    expect(new Set(node.examples().map((field) => field.type))).toEqual(new Set([type]));
    const covered = (name: string) =>
      variations.some(({ option, field }) => option === name || name in field);
    expect(Object.keys(node.kind.options).filter((name) => !covered(name))).toEqual([]);
  });

  test('keeps the range and the period that it states', () => {
    for (const { label, field, params } of variations)
      expect(falseClaims(field, seeded(1), 40, params), label).toEqual([]);
  });

  test('bakes without a seam where it says that it tiles', async () => {
    const seamy = [];
    for (const field of node.examples()) {
      if (describeField(field).tiles.slice(0, 2).includes(false)) continue;
      if (!measureSeams(await bakeCpu(field, { size: 96, slice: 0.3 })).seamless) seamy.push(field);
    }
    expect(seamy).toEqual([]);
  });

  test('is no steeper than it states, and jumps only if it says so', () => {
    for (const { label, field, params } of variations) {
      const { steepness, stepped, dimensions } = resolve(field, params).root.facts;
      if (steepness === Infinity) continue;
      expect(stepped, label).toBe(false);
      const sampler = createSampler<number | number[]>(field, { params });
      const random = seeded(2);
      for (let i = 0; i < 40; i++) {
        const [p, axis, step] = [randomPoint(random), i % (dimensions || 1), i % 2 ? 1e-4 : 0.02];
        const [a, b] = [p, p.with(axis, p[axis] + step) as typeof p].map((q) => [sampler(...q)].flat());
        expect(Math.max(...a.map((value, c) => Math.abs(value - b[c]))) / step, label).toBeLessThanOrEqual(
          steepness + 1e-6,
        );
      }
    }
  });

  // An image's gradient is its Sobel filter, not the derivative of its bilinear patches.
  if (node.group === 'image') return;

  test('has a gradient that agrees with finite differences', () => {
    const wrong = variations.flatMap(({ label, field, params }) => {
      const { analytic, dimensions, steepness } = resolve(field, params).root.facts;
      if (!analytic) return [];
      const sampler = createSampler(field, { params });
      const random = seeded(3);
      const step = 1e-8;
      return Array.from({ length: 12 }, () => randomPoint(random)).flatMap((p) =>
        sampler.gradient(...p).flatMap((slope, axis) => {
          const [back, forth] = [-step, step].map((offset) =>
            sampler(...(p.with(axis, p[axis] + offset) as typeof p)),
          );
          const error = Math.abs((forth - back) / (2 * step) - slope);
          return error < 1e-5 * Math.min(Math.max(steepness, 1), 1e3)
            ? []
            : [`${label}, ${dimensions}D, axis ${axis}: off by ${error}`];
        }),
      );
    });
    expect(wrong).toEqual([]);
  });
});
