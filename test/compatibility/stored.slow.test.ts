import { decodeLink, decodeMaterialLink, nodeTypes, parseMaterial, parseRecipe } from 'noisetile';
import { presets } from 'noisetile/presets';
import { expect, test } from 'vitest';
import { observe, observeMaps, readFixtures } from './stored.js';

const stored = readFixtures('version-1');
const materials = readFixtures('version-2');

function isSame(now, { content, ...numbers }) {
  const slack = 1e-5 * Math.max(1, ...numbers.ranges.map(Math.abs));
  const same = (key) =>
    now[key].length === numbers[key].length &&
    numbers[key].every((value, i) => Math.abs(now[key][i] - value) <= slack);
  return now.content === content && Object.keys(numbers).every(same);
}

// People have saved recipes like these. If this fails, mend the code or add a migration: never edit the fixtures.
test('every stored recipe opens and gives the same texture', async () => {
  const changed = [];
  for (const { recipe, ...then } of stored) {
    if (!isSame(await observe(parseRecipe(JSON.stringify(recipe))), then))
      changed.push(JSON.stringify(recipe).slice(0, 200));
  }
  expect(changed).toEqual([]);
});

test('every stored link of a field opens', async () => {
  for (const { link, field } of readFixtures('version-1-links'))
    expect(await decodeLink(link)).toEqual(field);
});

test.each(materials)(
  'the stored material $recipe.name opens from its file and its link, and gives the same maps',
  async ({ recipe, link, maps }) => {
    const material = parseMaterial(JSON.stringify(recipe));
    expect(await decodeMaterialLink(link)).toEqual(material);
    const now = await observeMaps(material);
    expect(Object.keys(now)).toEqual(Object.keys(maps));
    expect(Object.keys(maps).filter((name) => !isSame(now[name], maps[name]))).toEqual([]);
  },
);

test('every preset is a stored material; `npm run freeze` adds new ones', () => {
  expect(materials.map(({ recipe }) => recipe.name)).toEqual(expect.arrayContaining(Object.keys(presets)));
});

test('every node and option is in a stored recipe; `npm run freeze` adds new ones', () => {
  const missing = nodeTypes().flatMap(({ kind }) =>
    Object.keys(kind.options)
      .filter((name) => !stored.some(({ recipe: { field } }) => field.type === kind.type && name in field))
      .map((name) => `${kind.type}.${name}`),
  );
  expect(missing).toEqual([]);
});
