import { Ajv } from 'ajv';
import * as nt from 'noisetile';
import { presets } from 'noisetile/presets';
import { describe, expect, test } from 'vitest';
import { pathInDefinition } from '../../src/material/paths.js';

const { parseMaterial, parseRecipe, stringifyMaterial, stringifyRecipe } = nt;
const WALL = `{
  "version": 2,
  "params": { "rows": { "default": 8, "min": 2, "max": 64, "step": 2 }, "clay": { "default": "#a5482f" } },
  "nodes": { "joints": { "type": "bricks", "frequency": [4, { "param": "rows" }] } },
  "maps": {
    "color": { "type": "mix", "source": "#999", "with": { "param": "clay" }, "by": { "ref": "joints" } },
    "height": { "ref": "joints" },
    "roughness": 0.8
  },
  "relief": 0.01
}`;
const validate = new Ajv({ strict: false }).compile(nt.recipeSchema());
const recipe = (parts) => JSON.stringify({ version: 2, ...parts });

test('a file gives the material that its builders give, and is written back as it was', () => {
  const wall = parseMaterial(WALL);
  const joints = nt.bricks({ frequency: [4, 8] });
  const built = nt.material({
    maps: { color: nt.mix('#999', '#a5482f', joints), height: joints, roughness: 0.8 },
    relief: 0.01,
  });
  expect(wall.maps).toEqual(built.maps);
  expect(Object.keys(wall.params)).toEqual(['rows', 'clay']);
  expect(JSON.parse(stringifyMaterial(wall))).toEqual(JSON.parse(WALL));
  expect(parseMaterial(JSON.parse(WALL))).toEqual(wall);
  expect(parseMaterial(new TextEncoder().encode(WALL))).toEqual(wall);
});

test.each(Object.values(presets))(
  '$name survives its file and its link, and the schema takes the file',
  async (preset) => {
    const text = stringifyMaterial(preset);
    const { name, summary, params, maps, relief } = preset;
    expect(parseMaterial(text)).toMatchObject({ name, summary, params, maps, relief });
    expect(stringifyMaterial(await nt.decodeMaterialLink(await nt.encodeLink(preset)))).toBe(text);
    expect(validate(JSON.parse(text)) || validate.errors).toBe(true);
  },
);

test('equal nodes are written once, and unused names and controls are kept', () => {
  const { nodes, maps, params } = nt.materialToData(
    nt.material({
      params: [nt.param('later', 1)],
      nodes: { spare: nt.value() },
      maps: {
        height: nt.fbm(nt.perlin({ seed: 1, frequency: 2 })),
        mask: nt.perlin({ frequency: 2, seed: 1 }),
      },
    }),
  );
  expect(nodes).toEqual({ perlin: { type: 'perlin', seed: 1, frequency: 2 }, spare: { type: 'value' } });
  expect(maps).toEqual({ height: { type: 'fbm', source: { ref: 'perlin' } }, mask: { ref: 'perlin' } });
  expect(params).toEqual({ later: { default: 1 } });
});

test('a field is written in version 2 only if it must be', async () => {
  const versionOf = (field) => JSON.parse(stringifyRecipe(field)).version;
  const counted = nt.perlin({ frequency: nt.scaleParam(nt.param('cells', 4, { min: 1 }), 2) });
  expect([nt.perlin({ seed: nt.param('seed', 1) }), counted].map(versionOf)).toEqual([1, 2]);
  expect(parseRecipe(stringifyRecipe(counted))).toEqual(counted);
  expect(await nt.decodeLink(await nt.encodeLink(counted))).toEqual(counted);
});

test('a recipe of one field opens as a material with the same values', () => {
  const field = nt.fbm(nt.perlin());
  expect(parseMaterial(stringifyRecipe(field)).maps).toEqual({ field });
  expect(() => parseRecipe(WALL)).toThrow('holds a material, not one field; read it with parseMaterial');
});

test('a fault of a bake is found in the file', () => {
  const text = recipe({
    nodes: { rock: { type: 'perlin', frequency: 4, period: 3 } },
    maps: { height: { ref: 'rock' } },
  });
  const rock = parseMaterial(text);
  for (const map of ['height', 'normal']) {
    const { path, problem } = nt.describe(rock.maps[map]).seams[0];
    const error = new nt.NoisetileError(pathInDefinition(rock, `maps.${map}.${path}`), problem);
    expect(nt.readRecipe(text).locate(error)).toMatchObject({
      path: 'nodes.rock.period',
      column: text.indexOf('"period"') + 1,
    });
  }
});

describe('refuses', () => {
  const doubling = Object.fromEntries(
    Array.from({ length: 100 }, (_, i) => [
      `n${i}`,
      i ? { type: 'min', source: { ref: `n${i - 1}` }, with: { ref: `n${i - 1}` } } : { type: 'perlin' },
    ]),
  );
  const chain = Object.fromEntries(Array.from({ length: 20_000 }, (_, i) => [`n${i}`, { ref: `n${i + 1}` }]));
  test.each([
    [
      WALL.replace('"by": { "ref": "joints"', '"by": { "ref": "joint"'),
      /^maps\.color\.by\.ref: "joint" is not in "nodes"; did you mean "joints"\? \(line 6,/,
    ],
    [
      WALL.replace('"param": "rows"', '"param": "row"'),
      /^nodes\.joints\.frequency\[1\]\.param: "row" is not in "params"; did you mean "rows"\? \(line 4,/,
    ],
    [WALL.replace('"default": 8', '"default": 7'), /^params\.rows: 7 does not work .* use 6 or 8 \(line 3,/],
    [
      WALL.replace('"default": 8', '"default": 100'),
      /^params\.rows\.default: 100 is too high; use 64 or less \(line 3,/,
    ],
    [WALL.replace('#a5482f', 'clayish'), /^params\.clay\.default: "clayish" is not a colour.* \(line 3,/],
    [
      WALL.replace('[4,', '[4.5,'),
      /^nodes\.joints\.frequency\[0\]: 4\.5 cannot tile.* use 4 or 5.* \(line 4,/,
    ],
    [
      WALL.replace('"version": 2', '"version": 1'),
      'maps: version 1 does not have this key; set "version" to 2',
    ],
    [WALL.replace('"relief"', '"releif"'), 'did you mean "relief"?'],
    [
      recipe({
        nodes: { a: { type: 'abs', source: { ref: 'b' } }, b: { ref: 'a' } },
        maps: { height: { ref: 'a' } },
      }),
      'nodes.b.ref: these nodes use each other in a circle: a → b → a',
    ],
    [recipe({ maps: { height: { ref: 'constructor' } } }), '"constructor" is not in "nodes"'],
    [
      recipe({ nodes: { a: { type: 'perlin' } }, maps: { height: { ref: 'a', seed: 1 } } }),
      'maps.height.seed: unknown key beside "ref"',
    ],
    [recipe({ params: { rows: 8 }, maps: { height: 1 } }), 'params.rows: it needs a default'],
    [recipe({ maps: { height: 1 }, field: { type: 'perlin' } }), 'either "field" or "maps"'],
    [
      recipe({ nodes: doubling, maps: { height: { ref: 'n99' } } }),
      'maps.height: its shared nodes multiply out',
    ],
    [recipe({ nodes: doubling, field: { ref: 'n99' } }), 'its shared nodes multiply out'],
    [recipe({ nodes: chain, maps: { height: { ref: 'n0' } } }), 'nested more than 128 deep'],
  ])('case %#', (text, message) => {
    expect(() => parseMaterial(text)).toThrow(message);
  });
});
