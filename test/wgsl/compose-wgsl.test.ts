import { describe, expect, test } from 'vitest';
import * as nt from '../../src/index.js';
import { composeWgsl } from '../../src/wgsl/index.js';
import { fieldOf } from './custom-glsl.js';

const declaredIn = ({ wgsl }) =>
  [...wgsl.matchAll(/^(?:fn|struct|@.* var\S*) (\w+)/gm)].map(([, name]) => name);
const pixels = { width: 2, height: 1, data: [0, 1] };

test('a field is one function with no bindings, and brings only the helpers that it calls', () => {
  const shader = composeWgsl(nt.perlin(), { name: 'rock' });
  expect(shader.wgsl).toContain('\nfn rock(p: vec2f) -> f32 {\n');
  expect(shader.wgsl).not.toContain('@');
  expect(shader).toMatchObject({ name: 'rock', dimensions: 2, channels: 1, bindings: [], params: {} });
  expect(declaredIn(shader).filter((name) => /weft__/.test(name))).toHaveLength(1);
});

test('the code is laid out for reading, and keeps the comments of its GLSL', () => {
  const code = `// Folds a point.
    float probe(vec2 p) {
      float side = p.x * (1.0 + p.y);
      // The far half.
      if (side > 0.5) side = 1.0 - side;
      else if (side < 0.0) return 0.0;
      for (int i = 0; i < 2; i++) side *= side;
      return side;
    }`;
  expect(composeWgsl(fieldOf(code, 1), { name: 'fold' }).wgsl).toContain(`// Folds a point.
fn fold__probe(p: vec2f) -> f32 {
  var side = p.x * (1.0 + p.y);
  // The far half.
  if side > 0.5 {
    side = 1.0 - side;
  } else if side < 0.0 {
    return 0.0;
  }
  for (var i = 0; i < 2; i += 1) {
    side *= side;
  }
  return side;
}`);
});

test('functions with different names declare nothing twice', () => {
  const field = nt.add(nt.voronoi({ seed: nt.param('seed', 1) }), nt.image(pixels, { mipmaps: true }));
  const names = ['rock', 'rock_wrap'].flatMap((name) =>
    declaredIn(composeWgsl(field, { name, filter: true })),
  );
  expect(new Set(names).size).toBe(names.length);
  expect(names).toEqual(
    expect.arrayContaining(['rock', 'rockFiltered', 'rockFootprint', 'rock__params', 'rock__sampler']),
  );
});

test('a material returns a struct of the chosen maps', () => {
  const wall = nt.material({ maps: { color: '#a42', height: nt.perlin(), roughness: 0.5 } });
  const { wgsl, maps } = composeWgsl(wall, { name: 'wall', maps: ['height', 'color'], filter: true });
  expect(wgsl).toContain('struct wallMaps {\n  height: f32,\n  color: vec3f,\n}');
  expect(wgsl).toContain('fn wall(p: vec2f) -> wallMaps {');
  expect(wgsl).toContain('fn wallFiltered(p: vec2f, footprint: f32) -> wallMaps {');
  expect(maps).toEqual([
    { name: 'height', channels: 1, member: 'height' },
    { name: 'color', channels: 3, member: 'color' },
  ]);
});

test('bindings are numbered from the given place, and the buffer is laid out as WGSL asks', () => {
  const noise = nt.perlin({ seed: nt.param('seed', 7) });
  const field = nt.multiply(
    noise,
    nt.mix('#000', nt.param('target', '#fff'), 1),
    nt.param('gain', 2),
    nt.image(pixels, { mipmaps: true }),
  );
  const shader = composeWgsl(field, { name: 'rock', group: 2, binding: 5 });
  expect(shader.bindings.map(({ type, binding }) => [type, binding])).toEqual([
    ['uniform', 5],
    ['texture', 6],
    ['sampler', 7],
  ]);
  expect(shader.wgsl).toContain('@group(2) @binding(5) var<uniform> rock__params: rock__Params;');
  expect(shader.params).toEqual({
    seed: { member: 'seed', type: 'u32', offset: 0 },
    target: { member: 'target_', type: 'vec3f', offset: 16 },
    gain: { member: 'gain', type: 'f32', offset: 28 },
  });
  const data = shader.uniformData({ seed: -1 });
  expect(new Uint32Array(data)[0]).toBe(2 ** 32 - 1);
  expect([...new Float32Array(data, 16)]).toEqual([1, 1, 1, 2]);
});

test.each([
  [{ name: 'loop' }, 'name: "loop" is reserved in WGSL'],
  [{ name: 'select' }, 'name: "select" is reserved in WGSL'],
  [{ group: -1 }, 'group: -1 is no group number'],
  [{ binding: '1' }, 'binding: "1" is no binding number'],
  [{ maps: ['color'] }, 'maps'],
  [{ seedType: 'int' }, 'seedType'],
])('the options %j are refused', (options, message) => {
  expect(() => composeWgsl(nt.perlin(), options)).toThrow(message);
});

describe('GLSL that cannot be translated is refused with the path of its node', () => {
  const set = 'float set(out float a, out float b) { a = b = 1.0; return a; }';
  test.each([
    ['a struct', 'return 0.0;', 'struct Pair { float a; };'],
    ['a switch', 'switch (1) { default: return 0.0; }'],
    ['the global variable total', 'return 0.0;', 'float total = 0.0;'],
    ['the uniform time', 'return time;', 'uniform float time;'],
    ['#if', 'return 0.0;', '#if 1\n#endif'],
    ['a sampler3D', 'return 0.0;', 'uniform highp sampler3D volume;'],
    ['gl_FragCoord', 'return gl_FragCoord.x;'],
    ['a call of isnan', 'return float(isnan(p.x));'],
    ['an assignment or a comma inside an expression', 'return p.x++;'],
    ['p.x as an out argument of set', 'float b; return set(p.x, b);', set],
    ['a as an out argument of set', 'float a; return set(a, a);', set],
    ['which has an out argument, inside ?:', 'float a, b; return p.x > 0.0 ? set(a, b) : 0.0;', set],
    ['a vec4f made from a mat2x2f', 'return vec4(mat2(1)).x;'],
    ['missing is not declared', 'return missing;'],
    ['a f32 on one side and a i32 on the other', 'return p.x * 2;'],
    ['no set takes (i32)', 'return set(1);', set],
    ['probe calls itself', 'return probe(p);'],
    ['expected ;, and found }', 'return 0.0'],
  ])('%s', (problem, body, before = '') => {
    const field = nt.mix(nt.perlin(), fieldOf(`${before}\nfloat probe(vec2 p) { ${body} }`, 1), 0.5);
    expect(() => composeWgsl(field)).toThrow(
      expect.objectContaining({ path: 'with', problem: expect.stringContaining(problem) }),
    );
  });
});
