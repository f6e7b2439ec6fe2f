import { describe as describeField, nodeTypes } from 'noisetile';
import { expect, test } from 'vitest';
import { resolve } from '../../src/graph/resolve.js';
import { buildTape } from '../../src/reference/tape.js';
import { filtered, spreadPoints, sweptCases, valueAt } from './support.js';

test('every node has a rule, but the constants', () => {
  const without = nodeTypes().filter(({ kind }) => !kind.filter);
  expect(without.map(({ kind }) => kind.type).sort()).toEqual(['color', 'constant']);
});

test.each(sweptCases())('%s is itself at 0, keeps its range, and settles on its mean', (type, variations) => {
  for (const { label, field, params } of variations) {
    const plain = buildTape(resolve(field, params).root);
    const at = filtered(field, params);
    const { ranges, channels } = describeField(field, { params });
    for (const point of spreadPoints(12)) {
      const exact = valueAt(plain, point);
      at(point, 0).forEach((value, c) => expect(value, label).toBeCloseTo(exact[c], 9));
      for (const footprint of [0.02, 0.1, 0.4]) {
        const outside = ranges.filter(([low, high], c) => {
          const value = at(point, footprint)[c];
          return !(value >= low - 1e-6 && value <= high + 1e-6);
        });
        expect(outside, `${label} at ${footprint}`).toEqual([]);
      }
    }

    // A ramp along an axis is not filtered, a normal stays a unit vector, and a live value is corrected only as its default was.
    if (type === 'coordinate' || type === 'normal' || params) continue;
    const { tiles } = describeField(field);
    const side = tiles.every(Boolean) ? 1 : 1000;
    const samples = spreadPoints(1500).map((point) =>
      valueAt(
        plain,
        point.map((x) => x * side),
      ),
    );
    const [far, elsewhere] = spreadPoints(2).map((point) => at(point, 1000));
    far.forEach((value, c) => expect(elsewhere[c], label).toBeCloseTo(value, 12));
    for (let c = 0; c < channels; c++) {
      const mean = samples.reduce((total, value) => total + value[c], 0) / samples.length;
      const variance = samples.reduce((total, value) => total + (value[c] - mean) ** 2, 0) / samples.length;
      // Three standard errors of the two samples together.
      expect(Math.abs(far[c] - mean), label).toBeLessThanOrEqual(0.1 * Math.sqrt(variance) + 1e-9);
    }
  }
});
