import { expect, test } from 'vitest';
import { add, fbm, image, parseRecipe, perlin, stringifyRecipe } from '../../src/index.js';
import { nodeTypes } from '../../src/nodes/registry.js';

test('lays a recipe out for reading', () => {
  const field = fbm(fbm(perlin({ frequency: [4, 8], seed: 7 }), { octaves: 6 }), { persistence: 0.25 });
  expect(stringifyRecipe(field, { schema: 'recipe.schema.json' })).toBe(`{
  "$schema": "recipe.schema.json",
  "version": 1,
  "field": {
    "type": "fbm",
    "source": {
      "type": "fbm",
      "source": { "type": "perlin", "frequency": [4, 8], "seed": 7 },
      "octaves": 6
    },
    "persistence": 0.25
  }
}
`);
});

test.each(nodeTypes().map((node) => [node.kind.type, node]))(
  '%s survives saving, also with numbers in quotes',
  (_, node) => {
    for (const field of node.examples()) {
      expect(parseRecipe(stringifyRecipe(field))).toEqual(field);
      const quoted = JSON.stringify(field, (_key, value) =>
        typeof value === 'number' ? String(value) : value,
      );
      expect(parseRecipe(quoted)).toEqual(field);
    }
  },
);

test('refuses to write what could not be read', () => {
  expect(() => stringifyRecipe({ type: 'perlin', seed: NaN })).toThrow('seed: NaN is not allowed');
  const pixels = { width: 1, height: 1, data: Float32Array.of(1) };
  expect(() => stringifyRecipe(fbm(image(pixels)))).toThrow('source.src.data: pixels');
  let doubled = perlin();
  for (let level = 0; level < 40; level++) doubled = add(doubled, doubled);
  expect(() => stringifyRecipe(doubled)).toThrow('size limit');
});
