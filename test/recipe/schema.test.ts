import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { parseField, recipeSchema } from '../../src/index.js';
import { nodeTypes } from '../../src/nodes/registry.js';

const validate = new Ajv({ strictTuples: false, allowUnionTypes: true }).compile(
  JSON.parse(JSON.stringify(recipeSchema())),
);
const faultsOf = (field) => (validate({ $schema: 'x', version: 1, field }) ? [] : validate.errors);

test('accepts the examples of every node', () => {
  expect(
    nodeTypes()
      .flatMap((node) => node.examples())
      .flatMap(faultsOf),
  ).toEqual([]);
});

test.each([
  { type: 'perlin', seed: { param: 'seed', default: 1 } },
  { type: 'transform', source: { type: 'perlin' }, translate: { param: 'shift', default: [0, 1] } },
  { type: 'transform', source: { type: 'perlin' }, translate: [0, { param: 'shift', default: 1 }] },
  { type: 'add', source: { type: 'perlin' }, with: { param: 'lift', default: 1 } },
  { type: 'color', value: [0, { param: 'green', default: 1 }, 0] },
  {
    type: 'ramp',
    source: { type: 'perlin' },
    stops: [
      '#000',
      [
        { param: 'at', default: 1 },
        { param: 'tint', default: [1, 0, 0] },
      ],
    ],
  },
])('accepts the parameter in %j', (field) => {
  expect(faultsOf(parseField(field))).toEqual([]);
});

test.each([
  {},
  { type: 'perlim' },
  { type: 'fbm' },
  { type: 'ramp', source: { type: 'perlin' }, stops: [[2, '#fff']] },
  { type: 'abs', source: { type: 'perlim' } },
  { type: 'perlin', seed: 0.5 },
  { type: 'perlin', gain: 1 },
  { type: 'perlin', frequency: [] },
  { type: 'perlin', tiling: { param: 'cells', default: 4 } },
  { type: 'fbm', octaves: 17, source: { type: 'perlin' } },
  { type: 'fbm', source: { type: 'voronoi', output: 'f3' } },
])('refuses %j, as parseField does', (field) => {
  expect(faultsOf(field)).not.toEqual([]);
  expect(() => parseField(field)).toThrow(/\w/);
});

test('refuses another version', () => {
  expect(validate({ version: 3, field: { type: 'perlin' } })).toBe(false);
});
