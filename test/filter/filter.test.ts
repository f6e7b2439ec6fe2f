import {
  add,
  bricks,
  checker,
  compose,
  composeMaterial,
  createSampler,
  dots,
  fbm,
  image,
  material,
  mix,
  normal,
  param,
  perlin,
  ramp,
  repeat,
  scatter,
  shape,
  smoothstep,
  transform,
  value,
  variant,
  voronoi,
  warp,
} from 'noisetile';
import { describe, expect, test } from 'vitest';
import { filterRoots } from '../../src/filter/roots.js';
import { filterMap } from '../../src/filter/roughness.js';
import { resolveAll } from '../../src/graph/resolve.js';
import { buildTape } from '../../src/reference/tape.js';
import { ripple } from '../support/custom-node.js';
import { filtered, pixelMean, spreadPoints, valueAt } from './support.js';

const clouds = fbm(perlin({ frequency: 4, seed: 7 }), { octaves: 6 });
const points = spreadPoints(200);
const mean = (values: number[]) => values.reduce((a, b) => a + b) / values.length;
const rms = (values: number[]) => Math.sqrt(mean(values.map((each) => each ** 2)));

/** The error that is left in a scalar field, as a share of the unfiltered one. */
function errorShare(field, footprint: number): number {
  const [plain, at] = [createSampler(field), createSampler(field, { footprint })];
  const truths = points.map(([x, y]) => pixelMean(plain, x, y, footprint)[0]);
  const errorOf = (sampler) => rms(points.map(([x, y], i) => sampler(x, y) - truths[i]));
  return errorOf(at) / errorOf(plain);
}

describe('composing', () => {
  test('adds functions, and leaves the plain one and the uniforms as they are', () => {
    const field = fbm(perlin({ seed: param('seed', 1) }), { persistence: param('detail', 0.5) });
    const [plain, both] = [false, true].map((filter) =>
      compose(field, { name: 'rock', gradient: true, filter }),
    );
    expect(both.glsl).toContain('highp float rockFiltered(highp vec2 p, highp float footprint) {');
    expect(both.glsl).toContain(
      'rockFiltered(highp vec2 p, highp float footprint, out highp vec2 gradient) {',
    );
    expect(both.glsl).toContain(plain.glsl.slice(plain.glsl.indexOf('highp float rock(')));
    expect(both.uniforms).toEqual(plain.uniforms);
    expect(plain.glsl).not.toMatch(/footprint/i);
  });

  test('gives the same text each time, whatever the first values of the uniforms', () => {
    const field = smoothstep(dots({ radius: param('radius', 0.3) }), 0.2, 0.4);
    const { glsl } = compose(field, { filter: true });
    compose(clouds, { filter: true });
    expect(compose(field, { filter: true, params: { radius: 0.1 } }).glsl).toBe(glsl);
  });

  test('grows in step with a long chain of nodes', () => {
    const chain = (length: number) =>
      Array.from({ length }).reduce(
        (field, _, i) => smoothstep(mix(field, perlin({ seed: i % 2 }), 0.3), -0.5, 1),
        perlin(),
      );
    const [short, long] = [10, 20].map((length) => compose(chain(length), { filter: true }).glsl.length);
    expect(long).toBeLessThan(2.2 * short);
  });

  test('takes an image that only the GPU can read', () => {
    class WebGLTexture {}
    const field = smoothstep(add(image(new WebGLTexture(), { channels: 1 }), clouds), 0.2, 0.3);
    expect(compose(field, { filter: true }).glsl).toContain('fieldFiltered(');
  });

  test('refuses bad options', () => {
    expect(() => compose(clouds, { filter: 'yes' })).toThrow(/^filter: "yes" is not a boolean/);
    for (const footprint of [-1, NaN, '1'])
      expect(() => createSampler(clouds, { footprint })).toThrow(/^footprint: /);
  });
});

describe('the footprint', () => {
  test('follows a transform and a repeat', () => {
    const alone = filtered(clouds);
    for (const field of [transform(clouds, { scale: 4 }), repeat(clouds, 4)]) {
      const at = filtered(field);
      for (const [x, y] of points.slice(0, 20))
        expect(at([x, y], 0.01)[0]).toBeCloseTo(alone([4 * x, 4 * y], 0.04)[0], 2);
    }
  });

  test.each([
    ['octaves', clouds, 1 / 24, 0.5],
    ['a warp', warp(perlin(), { by: perlin({ frequency: 64 }), amount: 0.3 }), 1 / 16, 0.35],
    ['a hard threshold', smoothstep(clouds, 0.1, 0.1), 1 / 24, 0.5],
    ['a hard checkerboard', checker({ softness: 0 }), 1 / 24, 0.2],
    ['thin joints', bricks({ gap: 0.03, softness: 0 }), 1 / 32, 0.3],
    ['the outline of a shape', shape('star', { softness: 0 }), 1 / 24, 0.3],
  ])('takes the aliasing out of %s', (_, field, footprint, limit) => {
    expect(errorShare(field, footprint)).toBeLessThan(limit);
  });

  test('fades detail without a band of another brightness', () => {
    const at = filtered(smoothstep(voronoi({ frequency: 8, output: 'edge' }), 0.06, 0.02));
    const meanAt = (footprint) => mean(spreadPoints(1000).map((point) => at(point, footprint)[0]));
    const near = meanAt(0);
    for (let footprint = 1 / 256; footprint < 1; footprint *= 1.5)
      expect(Math.abs(meanAt(footprint) - near), `at ${footprint}`).toBeLessThan(0.04);
  });

  test('leaves the background of scattered copies alone, close by', () => {
    const copies = smoothstep(scatter(shape('circle'), { size: 0.5, output: 'random' }), 1e-6, 1e-6);
    const [plain, near] = [createSampler(copies), createSampler(copies, { footprint: 1 / 1000 })];
    expect(Math.max(...points.map(([x, y]) => Math.abs(near(x, y) - plain(x, y))))).toBeLessThan(0.01);
  });
});

describe('far away', () => {
  const farOf = (field, params?) => filtered(field, params)([0.3, 0.6], 100);

  test('a tile has its own mean, and its endless variant that of all seeds', () => {
    const field = value({ frequency: 2, seed: 3 });
    const [truth] = pixelMean(createSampler(field), 0.5, 0.5, 1);
    expect(Math.abs(truth)).toBeGreaterThan(0.1);
    expect(farOf(field)[0]).toBeCloseTo(truth, 2);
    expect(farOf(variant(field, { tiling: false }))[0]).toBeCloseTo(0, 1);
  });

  test.each([
    ['radius', dots({ radius: param('knob', 0.2) }), 0.45],
    ['threshold', smoothstep(clouds, param('knob', -0.1), 0.3), 0.2],
    [
      'colour',
      ramp(voronoi({ output: 'cell', frequency: 16 }), [[0, [param('knob', 0.1), 0, 0]], '#fff']),
      0.9,
    ],
  ])('the mean follows a live %s', (_, field, knob) => {
    const sampler = createSampler(field, { params: { knob } });
    const truth = mean(spreadPoints(4000).map(([x, y]) => [sampler(x, y)].flat()[0]));
    expect(Math.abs(farOf(field)[0] - truth)).toBeGreaterThan(0.1);
    expect(Math.abs(farOf(field, { knob })[0] - truth)).toBeLessThan(0.03);
  });

  test('a custom node stays as it is, and the rest fades', () => {
    const [at, wave] = [filtered(add(ripple({}), clouds)), createSampler(ripple({}))];
    for (const [x, y] of points.slice(0, 10)) expect(at([x, y], 100)[0]).toBeCloseTo(wave(x, y), 1);
  });
});

describe('a material', () => {
  const height = fbm(perlin({ frequency: 16 }), { octaves: 3 });
  const bumpy = material({
    name: 'bumpy',
    maps: { height, normal: normal(height, { strength: 0.02 }), roughness: 0.3 },
  });

  test('loses its bumps with distance, and its roughness takes up their slopes', () => {
    const graphAt = () => resolveAll(bumpy.maps);
    const roots = filterRoots(graphAt(), graphAt, filterMap);
    const slopes = [0, 1 / 256, 1 / 64, 1 / 16, 1].map((width) => {
      const context = { footprint: { width: Float64Array.of(width), zoom: 1 } };
      const [normals, roughness] = [roots.normal, roots.roughness].map((root) =>
        buildTape(root, { context }),
      );
      return {
        seen: mean(points.map((point) => 1 - valueAt(normals, point)[2] ** 2)),
        unseen: valueAt(roughness, points[0])[0] ** 4 - 0.3 ** 4,
      };
    });
    expect(slopes[0].unseen).toBeCloseTo(0, 12);
    expect(slopes.at(-1).seen).toBeCloseTo(0, 12);
    for (const { seen, unseen } of slopes)
      expect(Math.abs((seen + unseen) / slopes[0].seen - 1)).toBeLessThan(0.25);
  });

  test('gets one more function, with the same outputs', () => {
    expect(composeMaterial(bumpy, { name: 'wall', maps: ['height', 'normal'], filter: true }).glsl).toContain(
      'void wallFiltered(highp vec2 p, highp float footprint, out highp float heightOut, out highp vec3 normalOut) {',
    );
  });
});
