import {
  add,
  compose,
  createSampler,
  describe,
  fbm,
  multiply,
  param,
  parseField,
  perlin,
  ramp,
  remap,
  value,
  variant,
  voronoi,
  warp,
} from 'noisetile';
import { expect, test } from 'vitest';

const count = (text, part) => text.split(part).length - 1;
const bodyOf = ({ glsl, name }) => glsl.slice(glsl.indexOf(` ${name}(`));

test('it declares the function, with neither #version nor main', () => {
  const { glsl, fragmentShader } = compose(fbm(perlin({ seed: 7 }), { octaves: 2 }), { name: 'clouds' });
  expect(glsl).not.toMatch(/#version|main|#pragma/);
  expect(fragmentShader).toMatch(/^#version 300 es\n[^]*void main/);
  expect(bodyOf({ glsl, name: 'clouds' })).toMatchInlineSnapshot(`
    " clouds(highp vec2 p) {
      highp float sum1 = float(0);
      highp float perlin1 = nt_perlin2(p * 4.0, ivec2(4), 7u);
      sum1 += 0.6666667 * perlin1;
      highp float perlin2 = nt_perlin2(p * 8.0, ivec2(8), 1126651579u);
      sum1 += 0.33333334 * perlin2;
      return sum1;
    }
    "
  `);
});

test('only the chunks needed are emitted, once each', () => {
  const { glsl } = compose(add(perlin(), perlin({ seed: 1 }), value()));
  for (const chunk of ['weft', 'wrap', 'fade', 'perlin2', 'value2'])
    expect(count(glsl, `#define NT_${chunk}\n`), chunk).toBe(1);
  expect(glsl).not.toMatch(/xxhash|pcg|elias|perlin3|nearest/);
  expect(compose(perlin({ hash: 'pcg' })).glsl).not.toContain('weft');
});

test('a subgraph that is used twice is emitted once, also when it is written twice', () => {
  const cells = () => warp(voronoi(), { by: perlin() });
  const body = bodyOf(compose(multiply(add(cells(), perlin({ dimensions: 3 })), cells())));
  expect(count(body, 'nt_closest(')).toBe(1);
  expect(count(body, 'nt_perlin2(')).toBe(2);
});

test('two warps by one costly field share its offset, unless their seeds differ', () => {
  const by = fbm(perlin(), { octaves: 6 });
  const [first, second] = [warp(value(), { by }), warp(voronoi(), { by, amount: 0.2 })];
  expect(count(bodyOf(compose(add(first, second))), 'nt_perlin2(')).toBe(6);
  expect(count(bodyOf(compose(add(first, variant(second, { seed: 1 })))), 'nt_perlin2(')).toBe(12);
});

test('costly octaves are a loop, so nesting does not multiply the code', () => {
  expect(
    count(
      bodyOf(compose(fbm(fbm(fbm(perlin(), { octaves: 5 }), { octaves: 6 }), { octaves: 6 }))),
      'nt_perlin2(',
    ),
  ).toBe(5);
});

test.each(['', '2d', 'a b', 'é', 'x(){}', 7])('the name %j is no identifier', (name) => {
  expect(() => compose(perlin(), { name })).toThrow(/^name: .* is no GLSL identifier/);
});

test.each([
  'float',
  'main',
  'mix',
  'texture',
  'sample',
  'uvec4',
  'mat3x2',
  'sampler2D',
  'gl_x',
  'webgl_x',
  'a__b',
  'nt_wrap',
  'smooth',
])('the name %s is reserved', (name) => {
  expect(() => compose(perlin(), { name })).toThrow(/^name: .* is reserved/);
});

test('an unknown option is refused', () => {
  expect(() => compose(perlin(), { nmae: 'a' })).toThrow('nmae: unknown option; did you mean "name"?');
});

test('each line knows its node', () => {
  const shader = compose(add(perlin(), fbm(voronoi())));
  const lines = shader.glsl.split('\n');
  expect(shader.nodeAt(lines.findLastIndex((line) => line.includes('nt_closest(')) + 1)).toBe('with.source');
  expect(shader.nodeAt(lines.indexOf('#define NT_perlin2') + 1)).toBe('source');
});

test('parameters are listed as uniforms, and their values are checked', () => {
  const field = fbm(perlin({ seed: param('seed', -1) }), { persistence: param('rough', 0.5) });
  const shader = compose(field, { name: 'clouds' });
  expect(shader.uniforms).toEqual({
    clouds_seed: { type: 'uint', param: 'seed', value: 2 ** 32 - 1 },
    clouds_rough: { type: 'float', param: 'rough', value: 0.5 },
  });
  expect(shader.uniformValues({ seed: 3 })).toEqual({ clouds_seed: 3, clouds_rough: 0.5 });
  expect(describe(field).params).toEqual({ seed: -1, rough: 0.5 });
  for (const use of [shader.uniformValues, (params) => createSampler(field, { params })]) {
    expect(() => use({ rough: 2 })).toThrow('params.rough: 2 is not allowed; use a number from 0 to 1');
    expect(() => use({ seed: [1, 2] })).toThrow('params.seed: [1, 2] is not allowed');
    expect(() => use({ sede: 2 })).toThrow('params.sede: unknown parameter');
  }
});

test('a parameter gives what the plain value gives', () => {
  const field = (seed, persistence) => fbm(perlin({ seed }), { persistence });
  const live = createSampler(field(param('seed', 0), param('rough', 0.5)), {
    params: { seed: 9, rough: 0.8 },
  });
  expect(live(0.3, 0.4)).toBe(createSampler(field(9, 0.8))(0.3, 0.4));
});

test('a range that a node takes from its source is the one at the defaults', () => {
  const gained = multiply(perlin(), param('gain', 1));
  const params = { gain: 0.5 };
  const n = createSampler(perlin())(0.3, 0.4);
  expect(createSampler(remap(gained), { params })(0.3, 0.4)).toBeCloseTo(0.5 + n / 4, 12);
  expect(createSampler<number[]>(ramp(gained, ['#000', '#fff']), { params })(0.3, 0.4)[0]).toBeCloseTo(
    0.5 + n / 4,
    12,
  );
  expect(describe(remap(gained), { params }).range).toEqual([0.25, 0.75]);
});

test('a colour parameter may be hex, and its uniform is in linear light', () => {
  const field = parseField({ type: 'color', value: { param: 'tint', default: '#ff0' } });
  const shader = compose(field);
  expect(shader.uniforms).toEqual({ field_tint: { type: 'vec3', param: 'tint', value: [1, 1, 0] } });
  expect(bodyOf(shader)).toContain('vec3(field_tint.x, field_tint.y, field_tint.z)');
  expect(describe(field).params).toEqual({ tint: [1, 1, 0] });
  for (const tint of ['#00f', [0, 0, 1]]) {
    expect(shader.uniformValues({ tint })).toEqual({ field_tint: [0, 0, 1] });
    expect(createSampler(field, { params: { tint } })(0)).toEqual([0, 0, 1]);
  }
});

test('one component of a ramp’s stop may be a parameter', () => {
  const field = ramp(perlin(), [[0.5, [param('red', 0), 0, 1]]]);
  expect(bodyOf(compose(field))).toContain('vec3(field_red, 0.0, 1.0)');
  expect(createSampler(field, { params: { red: 0.5 } })(0)).toEqual([0.5, 0, 1]);
});

test('a parameter keeps the size of its default', () => {
  const { uniformValues } = compose(add(perlin(), param('lift', [0, 1])));
  expect(() => uniformValues({ lift: 1 })).toThrow('params.lift: 1 does not fit; use a value like [0, 1]');
});

test.each([
  ['gl', 'speed'],
  ['atomic', 'uint'],
  ['nt', 'perlin2'],
  ['nt', 'color'],
])('refuses the name %s with a parameter %s, whose uniform could not compile', (name, key) => {
  expect(() => compose(perlin({ phase: param(key, 0) }), { name })).toThrow(`${name}_${key}, which is taken`);
});
