import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { materialToData, nodeTypes, param, parseRecipe, perlin, variant } from 'noisetile';
import { afterAll, expect, test } from 'vitest';
import { glslOf, recipeOf } from '../../examples/playground/model/code.js';
import { createDesign, seeded } from '../../examples/playground/model/design.js';
import { materialOf } from '../../examples/playground/model/material.js';
import { STARTERS } from '../../examples/playground/model/starters.js';
import { mapValues } from '../../examples/playground/model/tree.js';
import { typeScriptOf } from '../../examples/playground/model/typescript.js';
import { CHECKOUT } from '../support/project.js';
import { typeErrors } from '../support/type-check.js';

mkdirSync(join(CHECKOUT, 'out'), { recursive: true });
const folder = mkdtempSync(join(CHECKOUT, 'out', 'copied-'));
afterAll(() => rmSync(folder, { recursive: true }));

const designs = [
  ...STARTERS.map(({ design }, seed) => ({ ...design, seed })),
  ...nodeTypes().map(({ kind, examples }) => createDesign(kind.type, { ...examples() })),
  createDesign("1 */ '; default", { "it's\n`${odd}`": perlin({ seed: param('seed', 3) }) }),
];

test('copied TypeScript builds the same maps, for every preset and every example of every node', async () => {
  for (const [i, design] of designs.entries()) {
    writeFileSync(join(folder, `${i}.ts`), typeScriptOf(design));
    const [built] = Object.values(await import(join(folder, `${i}.ts`)));
    if (design.isMaterial)
      expect(materialToData(built), design.name).toEqual(materialToData(materialOf(design)));
    else expect(built, design.name).toEqual(mapValues(design.maps, (field) => seeded(field, design.seed)));
  }
});

test('copied TypeScript type-checks, also where it loads an image', () => {
  const photo = createDesign('photo', { color: { type: 'image', src: "bob's.png", spread: 2 } });
  const modules = [...designs, photo].map((design, i) => [`${i}.ts`, typeScriptOf(design)]);
  expect(typeErrors(Object.fromEntries(modules))).toBe('');
});

test('the recipe and the GLSL hold the seed, under a name that is safe', () => {
  const design = createDesign('3 */ Wet rock', { height: perlin() }, 7);
  expect(parseRecipe(recipeOf(design, 'height'))).toEqual(variant(perlin(), { seed: 7 }));
  expect(glslOf(design, 'height')).toMatch(/float wetRockHeightMap\(highp vec2 p\) \{[^}]* 7u/);
});
