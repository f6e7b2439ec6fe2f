import { readdirSync, readFileSync } from 'node:fs';
import { nodeTypes, parseRecipe } from 'noisetile';
import { expect, test } from 'vitest';
import { observe } from './stored.js';

const folder = new URL('fixtures/', import.meta.url);
const stored = readdirSync(folder).flatMap((name) =>
  readFileSync(new URL(name, folder), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line)),
);

// People have saved recipes like these. If this fails, mend the code or add a migration: never edit the fixtures.
test('every stored recipe opens and gives the same texture', async () => {
  const changed = [];
  for (const { recipe, content, ...numbers } of stored) {
    const now = await observe(parseRecipe(JSON.stringify(recipe)));
    const slack = 1e-5 * Math.max(1, ...numbers.ranges.map(Math.abs));
    const same = (key) =>
      now[key].length === numbers[key].length &&
      numbers[key].every((value, i) => Math.abs(now[key][i] - value) <= slack);
    if (now.content !== content || !Object.keys(numbers).every(same))
      changed.push(JSON.stringify(recipe).slice(0, 200));
  }
  expect(changed).toEqual([]);
});

test('every node and option is in a stored recipe; `npm run freeze` adds new ones', () => {
  const missing = nodeTypes().flatMap(({ kind }) =>
    Object.keys(kind.options)
      .filter((name) => !stored.some(({ recipe: { field } }) => field.type === kind.type && name in field))
      .map((name) => `${kind.type}.${name}`),
  );
  expect(missing).toEqual([]);
});
