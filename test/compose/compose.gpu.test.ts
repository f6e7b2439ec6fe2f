import * as nt from 'noisetile';
import { expect, test } from 'vitest';
import { draw } from '../support/draw.js';
import { usePage } from '../support/page.js';

const { compose, createSampler, fbm, param, perlin } = nt;
const page = usePage();

/** Evaluates a vec4 expression at one point, in a host whose own numbers are mediump. */
async function evaluate(glsl: string, expression: string, uniforms = {}) {
  const source = `#version 300 es
    precision mediump float;
    ${glsl}
    out highp vec4 result;
    void main() { highp vec2 at = vec2(0.3125, -0.71875), slope; result = ${expression}; }`;
  return [...(await page.render(source, { size: 1, uniforms })).data];
}
const expected = (field, params?) => expect.closeTo(createSampler(field, { params })(0.3125, -0.71875), 5);

test('functions with different names and hashes share a shader, each with its own uniforms', async () => {
  const fields = ['weft', 'xxhash', 'pcg', 'elias'].map((hash) =>
    nt.add(fbm(perlin({ hash, seed: param('seed', 0) })), nt.voronoi({ hash })),
  );
  const shaders = fields.map((field, i) => compose(field, { name: ['a', 'b_', 'p', 'sum1'][i] }));
  const uniforms = Object.assign({}, ...shaders.map((shader, seed) => shader.uniformValues({ seed })));
  const values = await evaluate(
    shaders.map(({ glsl }) => glsl).join('\n'),
    'vec4(a(at), b_(at), p(at), sum1(at))',
    uniforms,
  );
  expect(values).toEqual(fields.map((field, seed) => expected(field, { seed })));
});

test.each([
  [
    'analytic',
    nt.transform(nt.ridged(perlin({ frequency: 2 }), { rotation: 'diagonal' }), { scale: [1, -1] }),
    4,
  ],
  ['by differences', nt.multiply(perlin(), nt.value()), 2],
])('gradient: true adds an overload that gives the gradient, %s', async (_, field, digits) => {
  const { glsl } = compose(field, { gradient: true });
  const [value, x, y, plain] = await evaluate(glsl, 'vec4(field(at, slope), slope, field(at))');
  expect([value, plain]).toEqual([expected(field), expected(field)]);
  expect([x, y]).toEqual(
    createSampler(field)
      .gradient(0.3125, -0.71875)
      .map((each) => expect.closeTo(each, digits)),
  );
});

test('awkward numbers print as valid literals', async () => {
  const field = nt.subtract(
    nt.multiply(nt.multiply(perlin({ seed: -(2 ** 31), phase: -0 }), 1e9, 1e9, 1e3), 1e-7, 1e-7, 1e-7),
    -1,
  );
  expect((await evaluate(compose(field).glsl, 'vec4(field(at))'))[0]).toEqual(expected(field));
});

test('parameters reach vectors, single axes, ranges, colours and ramp stops', async () => {
  const moved = nt.transform(perlin({ dimensions: 3 }), { translate: [0, 0, param('time', 0)] });
  const bent = nt.remap(nt.warp(moved, { by: perlin(), amount: param('amount', [0, 0, 0]) }), {
    to: param('to', [0, 1]),
    from: [param('low', -1), 1],
  });
  const field = nt.multiply(
    nt.ramp(bent, ['#000', '#00f', [param('stop', 0.5), param('tint', [1, 0, 0])], '#fff']),
    nt.color(param('light', [1, 1, 1])),
  );
  const params = {
    time: 0.4,
    amount: [0.1, -0.1, 0.2],
    to: [0.9, 0.1],
    low: -0.8,
    stop: 0.6,
    tint: [0.2, 0.7, 0.1],
    light: [1, 0.5, 0.8],
  };
  const image = await draw(page, field, { size: [16, 16], params });
  expect((await nt.checkParity(field, image, { params })).maxError).toBeLessThan(1e-5);
  expect((await nt.checkParity(field, image)).ok).toBe(false);
});

test.each([7, -1, 2 ** 32 - 2])('a seed uniform of type int holds the seed %i', async (seed) => {
  const field = fbm(perlin({ seed: param('seed', 0) }));
  const shader = compose(field, { seedType: 'int' });
  expect(shader.glsl).toContain('uniform highp int field_seed;');
  const [value] = await evaluate(shader.glsl, 'vec4(field(at))', shader.uniformValues({ seed }));
  expect(value).toEqual(expected(field, { seed }));
});

test('the fragment shader gives way to parameters that have the names of its uniforms', async () => {
  const shader = compose(nt.add(param('slice', 1), param('resolution', 2)), { name: 'u' });
  const uniforms = { ...shader.uniformValues({ slice: 5 }), nt_resolution: [1, 1], nt_slice: [0, 0] };
  expect((await page.render(shader.fragmentShader, { size: 1, uniforms })).data[0]).toBe(7);
});

test('a composed material gives each map, with scaled parameters', async () => {
  const depth = param('depth', 0.5);
  const height = nt.remap(perlin(), [nt.scaleParam(depth, -0.5, 0.5), nt.scaleParam(depth, 0.5, 0.5)]);
  const rock = nt.withParams(nt.material({ maps: { height } }), {}, { live: ['depth'] });
  const shader = nt.composeMaterial(rock, { name: 'rock' });
  const glsl = `${shader.glsl} highp vec4 both(highp vec2 p) { highp vec4 v; rock(p, v.w, v.xyz); return v; }`;
  const values = await evaluate(glsl, 'both(at)', shader.uniformValues({ depth: 0.8 }));
  const { maps } = nt.withParams(rock, { depth: 0.8 });
  const normal = createSampler(maps.normal)(0.3125, -0.71875);
  expect(values).toEqual([...normal.map((each) => expect.closeTo(each, 5)), expected(maps.height)]);
});
