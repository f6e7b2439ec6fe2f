import { expect, test } from 'vitest';
import {
  add,
  bakeCpu,
  bricks,
  compose,
  createSampler,
  describe,
  fbm,
  multiply,
  param,
  perlin,
  scaleParam,
  transform,
} from 'noisetile';

const cells = param('cells', 4, { min: 2, max: 64 });
const octaves = param('octaves', 2);
const clouds = fbm(perlin({ frequency: [cells, scaleParam(cells, 2)] }), { octaves });
const plain = (count, layers) => fbm(perlin({ frequency: [count, 2 * count] }), { octaves: layers });

test('a parameter drives counts and octaves in samplers, bakes and shaders', async () => {
  const params = { cells: 6, octaves: 3 };
  expect(createSampler(clouds, { params })(0.3, 0.2)).toBe(createSampler(plain(6, 3))(0.3, 0.2));
  expect(await bakeCpu(clouds, { size: 8, params })).toEqual(await bakeCpu(plain(6, 3), { size: 8 }));
  expect(compose(clouds).glsl).toBe(compose(plain(4, 2)).glsl);
  expect(compose(clouds, { params }).glsl).toBe(compose(plain(6, 3)).glsl);
  expect(describe(clouds).params).toEqual({ cells: 4, octaves: 2 });
});

test('a parameter that drives a count is built into every option that it drives', () => {
  const shader = compose(multiply(perlin({ frequency: cells }), cells));
  expect(shader.uniforms).toEqual({});
  expect(shader.uniformValues({ cells: 4 })).toEqual({});
  expect(() => shader.uniformValues({ cells: 5 })).toThrow('params.cells: it is built into the shader as 4');
});

test('a parameter may be one number of a matrix', () => {
  const sheared = (shear) =>
    transform(perlin(), {
      matrix: [
        [1, shear],
        [0, 1],
      ],
    });
  const sample = createSampler(sheared(param('shear', 1)), { params: { shear: 2 } });
  expect(sample(0.3, 0.2)).toBe(createSampler(sheared(2))(0.3, 0.2));
});

test('a scaled live parameter shares one uniform', () => {
  const wear = param('wear', 0.5);
  const field = add(multiply(wear, 1), scaleParam(scaleParam(wear, 2, 1), -3));
  expect(createSampler(field, { params: { wear: 2 } })(0, 0)).toBe(2 - 15);
  expect(Object.keys(compose(field).uniforms)).toEqual(['field_wear']);
  expect(compose(field).glsl).toContain('field_wear * (-6.0) + -3.0');
});

test('a multiple that is whole on paper is whole', () => {
  expect(describe(perlin({ frequency: scaleParam(param('rows', 49), 1 / 49) })).cells).toBe(1);
});

test('tiling is checked with the value', async () => {
  const wall = bricks({ frequency: [4, param('rows', 8)] });
  await expect(bakeCpu(wall, { size: 4, params: { rows: 7.5 } })).rejects.toThrow(
    /7.5 cannot tile.*use 6 or 8/,
  );
});

test.each([
  [() => createSampler(clouds, { params: { cells: 100 } }), 'params.cells: 100 is too high; use 64 or less'],
  [() => createSampler(clouds, { params: { octaves: 2.5 } }), 'params.octaves: 2.5 is not allowed'],
  [() => perlin({ phase: param('t', 0, { min: 1 }) }), 'phase.default: 0 is too low; use 1 or more'],
  [() => perlin({ phase: param('t', 0, { min: 1, max: 0 }) }), 'phase.min: 1 is above max'],
  [() => perlin({ phase: param('t', 0, { step: 0 }) }), 'phase.step: 0 is not allowed'],
  [() => perlin({ phase: param('t', 0, { lable: 'T' }) }), 'did you mean "label"?'],
  [() => perlin({ phase: scaleParam(param('t', 0), NaN) }), 'phase.times: NaN is not a number'],
  [() => scaleParam(4, 2), 'is not a param'],
])('refuses case %#', (make, message) => {
  expect(make).toThrow(message);
});
