import { readFileSync } from 'node:fs';
import { createSampler, describe, withParams } from 'noisetile';
import { presets } from 'noisetile/presets';
import { expect, test } from 'vitest';

const surfaces = Object.values(presets).filter(({ maps }) => maps.height);
const stored = readFileSync(new URL('fixtures/defaults.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n');

/** A map's values at points that are spread evenly over the tile. */
function valuesOf(field, points = 24) {
  const sample = createSampler(field);
  return Array.from({ length: points }, (_, i) =>
    sample(...[0.7548776662, 0.569840291, 0.41421356].map((stride) => ((i + 1) * stride) % 1)),
  ).flat();
}

test('at their defaults, the presets give the values that were released', () => {
  for (const { preset, map, values } of stored.map((line) => JSON.parse(line))) {
    const errors = valuesOf(presets[preset].maps[map]).map((value, i) => Math.abs(value - values[i]));
    expect(Math.max(...errors), `${preset} ${map}`).toBeLessThan(1e-6);
  }
});

test('rust has bare steel', () => {
  expect(Math.max(...valuesOf(presets.rust.maps.metalness, 500))).toBe(1);
});

test.each(surfaces)(
  '$name has 3 to 8 labelled controls that change it, and tiles over their range',
  (preset) => {
    const controls = Object.entries(preset.params);
    expect(controls.length).toBeGreaterThanOrEqual(3);
    expect(controls.length).toBeLessThanOrEqual(8);
    for (const [name, { default: value, min, max, step, label }] of controls) {
      expect(label, name).toMatch(/^[A-Z]/);
      const counts =
        step >= 1 &&
        max - min <= 100 * step &&
        Array.from({ length: (max - min) / step + 1 }, (_, i) => min + i * step);
      const tried = typeof value === 'string' ? ['#000000', '#ffffff'] : counts || [min, max];
      // withParams refuses a value that leaves a seam.
      const changed = tried.map((each) => withParams(preset, { [name]: each }));
      for (const { maps } of changed) expect(describe(maps.height).tiles, name).not.toContain(false);
      const [low, high] = [changed[0], changed.at(-1)].map(({ maps }) => JSON.stringify(maps));
      expect(low, name).not.toBe(high);
    }
  },
);
