import { expect, test } from 'vitest';
import {
  bricks,
  color,
  compose,
  composeMaterial,
  createSampler,
  describe,
  isMaterial,
  material,
  mix,
  multiply,
  normal,
  param,
  perlin,
  scaleParam,
  voronoi,
  withParams,
} from 'noisetile';

const rows = param('rows', 8, { min: 2, max: 64, step: 2, label: 'Rows' });
const joints = bricks({ frequency: [4, rows] });
const wall = material({
  name: 'wall',
  maps: { color: mix('#999', param('clay', '#a5482f'), joints), height: joints, roughness: 0.8 },
  relief: 0.01,
});
const at = (field, params) => createSampler(field, { params })(0.31, 0.22);

test('a material lists its controls, and its maps have their values written in', () => {
  expect(wall.params).toEqual({
    clay: { default: '#a5482f' },
    rows: { default: 8, min: 2, max: 64, step: 2, label: 'Rows' },
  });
  expect(Object.keys(wall.maps)).toEqual(['color', 'height', 'normal', 'roughness']);
  expect(wall.maps.color).toEqual(mix('#999', '#a5482f', bricks({ frequency: [4, 8] })));
  expect(wall.maps.normal).toEqual(normal(wall.maps.height, { strength: 0.01 }));
  expect(compose(wall.maps.color).uniforms).toEqual({});
  expect([isMaterial(structuredClone(wall)), isMaterial(joints)]).toEqual([true, false]);
});

test('standard maps hold what their names mean', () => {
  const { maps } = material({
    maps: { color: perlin(), roughness: perlin(), metalness: 1, emissive: [4, 2, 0], mask: perlin() },
  });
  expect(describe(maps.color)).toMatchObject({ channels: 3, content: 'color', range: [0, 1] });
  expect(describe(maps.emissive)).toMatchObject({ content: 'color', range: [0, 4] });
  expect([maps.roughness, maps.metalness].map((map) => describe(map).range)).toEqual([
    [0, 1],
    [0, 1],
  ]);
  expect(maps.mask).toEqual(perlin());
  expect(material({ maps }).maps).toEqual(maps);
});

test('withParams gives another material, and leaves the first as it was', () => {
  const tall = withParams(wall, { rows: 20, clay: '#000' });
  expect(tall.maps.color).toEqual(mix('#999', '#000', bricks({ frequency: [4, 20] })));
  expect([tall.params.rows.default, wall.params.rows.default]).toEqual([20, 8]);
  expect(withParams(tall, { rows: 8, clay: '#a5482f' })).toEqual(wall);
});

test('a colour that is given as a list stays a colour', () => {
  const paint = material({ maps: { tint: multiply(perlin(), param('paint', '#f00')) } });
  expect(withParams(paint, { paint: [0, 1, 0] }).maps.tint).toEqual(multiply(perlin(), color([0, 1, 0])));
});

test('live parameters stay uniforms', () => {
  const live = withParams(wall, { rows: 20 }, { live: ['clay'] });
  expect(Object.keys(compose(live.maps.color).uniforms)).toEqual(['field_clay']);
  expect(at(live.maps.color, { clay: '#00f' })).toEqual(
    at(withParams(wall, { rows: 20, clay: '#00f' }).maps.color),
  );
  expect(withParams(live, { rows: 4 }).live).toEqual(['clay']);
});

test('a parameter may drive the relief', () => {
  const bumpy = material({ maps: { height: voronoi() }, relief: scaleParam(param('depth', 2), 0.01) });
  const deeper = withParams(bumpy, { depth: 5 });
  expect([bumpy.relief, deeper.relief, deeper.maps.normal.strength]).toEqual([0.02, 0.05, 0.05]);
});

test('composeMaterial writes what the maps share once', () => {
  const shader = composeMaterial(withParams(wall, {}, { live: ['clay'] }), {
    name: 'wall',
    maps: ['height', 'color'],
  });
  expect(shader.glsl).toContain(
    'void wall(highp vec2 p, out highp float heightOut, out highp vec3 colorOut)',
  );
  expect(shader.glsl.split('void wall(')[1].match(/nt_bricks\(/g)).toHaveLength(1);
  expect(shader.uniformValues({ clay: '#fff' })).toEqual({ wall_clay: [1, 1, 1] });
  expect(() => shader.uniformValues({ rows: 4 })).toThrow('params.rows: it is built into the maps');
});

const halves = (count) =>
  material({
    maps: { height: { type: 'perlin', frequency: scaleParam(param('rows', count, { min: 2 }), 0.5) } },
  });

test.each([
  [() => withParams(wall, { rows: 7 }), /^params\.rows: 7 does not work \(.*\); use 6 or 8$/],
  [
    () => withParams(halves(4), { rows: 9 }),
    /^params\.rows: 9 does not work \(.*4\.5 cannot tile\); use 8 or 10$/,
  ],
  [() => halves(5), /^params\.rows: 5 does not work .* use 4 or 6$/],
  [() => withParams(wall, { rows: 100 }), 'params.rows: 100 is too high; use 64 or less'],
  [() => withParams(wall, { rows: '8' }), 'params.rows: "8" does not fit; use a value like 8'],
  [() => withParams(wall, { clay: 'clay' }), 'params.clay: "clay" is not a colour'],
  [() => withParams(wall, { row: 4 }), 'did you mean "rows"?'],
  [
    () => withParams(wall, {}, { live: ['rows'] }),
    'live: "rows" drives an option that the shader is built around',
  ],
  [() => withParams(joints, {}), 'is not a material'],
  [() => material({ maps: {} }), 'maps: a material needs at least one map'],
  [() => material({ maps: { height: '#fff' } }), 'maps.height: this field has 3 channels'],
  [() => material({ maps: { normal: perlin() } }), 'maps.normal: this field holds no normals'],
  [() => material({ maps: { height: 1 }, relief: 'deep' }), 'relief: "deep" is not allowed'],
  [() => material({ maps: { 'a; b': 1 } }), 'maps: "a; b" is no name'],
  [() => material({ name: '../wall', maps: { height: 1 } }), 'name: "../wall" cannot name a file'],
  [() => material({ maps: { a: param('p', 1), b: param('p', 2) } }), 'with default 1 elsewhere'],
  [() => composeMaterial(wall, { maps: ['colour'] }), 'no "colour" map; did you mean "color"?'],
])('refuses case %#', (make, message) => {
  expect(make).toThrow(message);
});
