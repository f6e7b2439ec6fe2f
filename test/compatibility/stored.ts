import { readFileSync } from 'node:fs';
import { bakeCpu, createSampler, describe, type Field } from 'noisetile';

/** In all quadrants, and clear of the edges of any grid. */
const POINTS = [
  [0.1372, 0.6181, 0.4143, 0.7321],
  [-0.8713, 0.2361, -0.6458, 0.3166],
  [1.6056, -0.1231, 0.3589, -0.7958],
  [-0.3852, -2.5678, 1.0828, 0.4031],
] as const;

/** What must never change for a saved recipe: its values at some points, a small bake, and what its files span. */
export async function observe(field: Field) {
  const sampler = createSampler<number | number[]>(field);
  const { ranges, content } = describe(field);
  const { data } = await bakeCpu(field, { size: [3, 2], tiling: false });
  return {
    content,
    ranges: ranges.flat(),
    sampled: POINTS.flatMap((point) => sampler(...point)),
    baked: [...data],
  };
}

export async function observeMaps({ maps }) {
  const observed = {};
  for (const [name, field] of Object.entries(maps)) observed[name] = await observe(field);
  return observed;
}

export function fixtureFile(name) {
  return new URL(`fixtures/${name}.jsonl`, import.meta.url);
}

export function readFixtures(name) {
  return readFileSync(fixtureFile(name), 'utf8')
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}
