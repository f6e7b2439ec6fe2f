import {
  add,
  compose,
  createSampler,
  defineNode,
  fbm,
  mirror,
  multiply,
  param,
  perlin,
  scaleParam,
  sine,
  transform,
  variant,
  voronoi,
  warp,
  waves,
} from 'noisetile';
import { expect, test } from 'vitest';
import { replaceParams, scaledValue } from '../../src/graph/params.js';

const MONTH = 30 * 86_400;
const time = param('time', 0);
const moved = (source, by = time) => transform(source, { translate: [by, 0] });
const uniformOf = (field, value) => Object.values(compose(field).uniformValues({ time: value }))[0];

const drifting = defineNode({
  type: 'drifting',
  options: {},
  describe: () => ({ ranges: [[-1, 1]], dimensions: 2 }),
  glsl: (_, g) => `sin(float(${g.context.phase}))`,
  sample:
    (_, { out, context }) =>
    () =>
      out.set([Math.sin(context.phase)]),
});

/** Fields, and the period of their clock. */
const CASES = [
  ['a phase', voronoi({ phase: time }), 1],
  ['the phases of waves and sine', sine(waves({ phase: time }), { phase: time }), 1],
  ['the phase of a variant', variant(fbm(perlin()), { phase: time }), 1],
  ['a phase for each octave', fbm(perlin(), { phaseShift: time }), 1],
  ['a translation', moved(fbm(perlin())), 1],
  ['a translation along z', transform(perlin({ dimensions: 3 }), { translate: [0, 0, time] }), 1],
  ['a translation of a long period', moved(perlin({ period: 28 })), 7],
  ['a translation along both axes', transform(perlin({ period: [28, 44] }), { translate: time }), 77],
  ['a translation under a fractal', fbm(moved(perlin()), { octaves: 3, lacunarity: 7 }), 49],
  [
    'a translation under two fractals',
    fbm(fbm(moved(mirror(perlin())), { octaves: 2, lacunarity: 7 }), { rotation: 'diagonal', octaves: 3 }),
    56,
  ],
  ['a translation of a warp', moved(warp(perlin(), { by: perlin({ period: 28 }) })), 7],
  ['a translation that warps', warp(perlin({ tiling: false }), { by: moved(perlin()) }), 1],
  ['a shift along the axes', fbm(perlin(), { shift: time, axialShift: 90, octaves: 2, lacunarity: 7 }), 7],
  [
    'a clock in two places',
    add(moved(perlin({ period: 28 })), perlin({ phase: scaleParam(time, 1 / 11, 0.2) })),
    77,
  ],
  ['a phase in an endless field', variant(perlin({ phase: time }), { tiling: false }), 1],
  ['a translation of an endless field', moved(variant(perlin(), { tiling: false })), Infinity],
  ['a translation in an endless field', variant(moved(perlin()), { tiling: false }), Infinity],
  ['a shift in other directions', fbm(perlin(), { shift: time }), Infinity],
  ['a clock that is also a factor', multiply(perlin({ phase: time }), time), Infinity],
  ['the phase of a custom node', variant(drifting(), { phase: time }), Infinity],
];

test.each(CASES)('%s is wrapped only by whole periods', (_, field, period) => {
  for (const value of [MONTH + 100.3, -MONTH - 100.3]) {
    expect(uniformOf(field, value)).toBeCloseTo(value % period, 7);
    // Plain numbers are never wrapped, so this is the field at the clock's own value.
    const unwrapped = replaceParams(field, (given) => scaledValue(given, value));
    const expected = createSampler(unwrapped)(0.3, 0.2);
    expect(createSampler(field, { params: { time: value } })(0.3, 0.2)).toBeCloseTo(expected, 4);
  }
});

test('each component of a vector has its own period', () => {
  const field = transform(perlin({ tiling: [true, false] }), { translate: param('time', [0, 0]) });
  expect(uniformOf(field, [MONTH + 0.25, MONTH + 0.25])).toEqual([0.25, MONTH + 0.25]);
});

test('a wrapped value stays within the limits of its parameter', () => {
  expect(uniformOf(perlin({ phase: param('time', 10, { min: 10 }) }), MONTH + 0.25)).toBe(10.25);
});

test('the milliseconds since 1970 are accepted', () => {
  expect(uniformOf(moved(perlin()), 1.8e12 + 0.25)).toBe(0.25);
});
