import { expect, test } from 'vitest';
import { composeBump } from '../../src/compose/bump/compose-bump.js';
import { resize, vectorType } from '../../src/glsl/terms.js';
import * as nt from '../../src/index.js';
import { presets } from '../../src/presets/index.js';
import { uniformsOf } from '../support/draw.js';
import { usePage } from '../support/page.js';
import { exampleHeights } from './bump-cases.js';

const page = usePage();
const SIZE = 32;

interface View {
  /** The corner of the square that is sampled, and its side, in UV units. */
  readonly from?: readonly [number, number];
  readonly side?: number;
  readonly footprint?: number;
  readonly params?: nt.ParamValues;
}

/**
 * Compares a bump's gradient with the central differences of the whole field on the CPU. Gives the errors at each
 * point, smallest first, and the RMS length of the bump's gradient. Both are shares of the RMS length of the differences.
 */
async function compareGradients(height: nt.Field, view: View = {}) {
  const { from = [0.0137, 0.0291], side = 0.9713, footprint, params } = view;
  const shader = composeBump(height, { filter: footprint !== undefined });
  const { dimensions } = shader;
  const point = resize('vec4(corner + side * gl_FragCoord.xy / resolution, 0.3, 0.7)', 4, dimensions);
  const call = footprint === undefined ? `field(${point}, ` : `fieldFiltered(${point}, float(${footprint}), `;
  const { data } = await page.render(
    `#version 300 es
    precision highp float;
    ${shader.glsl}
    uniform vec2 resolution, corner;
    uniform float side;
    out vec4 result;
    void main() {
      ${vectorType(dimensions)} gradient;
      ${call}gradient);
      result = ${resize('gradient', dimensions, 4)};
    }`,
    { size: SIZE, uniforms: { ...uniformsOf(shader, params), corner: from, side } },
  );
  expect(data.every(Number.isFinite)).toBe(true);

  const sampler = nt.createSampler(height, { footprint, params });
  const points = Array.from({ length: SIZE * SIZE }, (_, i) => {
    const [x, y] = [i % SIZE, Math.floor(i / SIZE)].map((n, axis) => from[axis] + (side * (n + 0.5)) / SIZE);
    const expected = sampler.gradient(...[x, y, 0.3, 0.7].slice(0, dimensions));
    return { expected: [...expected], actual: [...data.subarray(4 * i, 4 * i + dimensions)] };
  });
  const rms = (key: 'expected' | 'actual') => Math.hypot(...points.flatMap((each) => each[key])) / SIZE;
  // Between the steps of a field that has nothing else, there is no slope to compare with.
  const scale = rms('expected') || 1;
  const errors = points.map(
    ({ expected, actual }) => Math.hypot(...actual.map((n, i) => n - expected[i])) / scale,
  );
  return { errors: errors.sort((a, b) => a - b), strength: rms('actual') / scale };
}

const percentile = (errors: readonly number[], share: number) =>
  errors[Math.round(share * (errors.length - 1))];

// Differences round off the creases inside a noise and tangents do not, so a few points may differ by more.
test.each(exampleHeights)('the bump of $label has the slopes of its differences', async ({ height }) => {
  const { errors } = await compareGradients(height);
  expect(percentile(errors, 0.9)).toBeLessThan(0.02);
});

const PRESETS = ['bark', 'brick-wall', 'brushed-metal', 'fabric', 'lava', 'riveted-plate', 'sand'];

test.each(PRESETS.flatMap((name) => [undefined, 1 / 128].map((footprint) => ({ name, footprint }))))(
  'the bump of $name keeps its slopes and their strength, at the footprint $footprint',
  async ({ name, footprint }) => {
    const { errors, strength } = await compareGradients(presets[name].maps.height, { footprint });
    expect(percentile(errors, 0.5)).toBeLessThan(footprint ? 0.01 : 0.05);
    expect(Math.abs(strength - 1)).toBeLessThan(0.06);
  },
);

const noise = nt.perlin({ frequency: 3 });
const open = nt.perlin({ frequency: 2.5, tiling: false });

/** Reads its input inside a block of its own, at a point that jumps. */
const shuffled = nt.defineNode({
  type: 'shuffled',
  options: { source: nt.option.input('') },
  moves: true,
  describe: () => ({}),
  glsl({ source }, g) {
    const result = g.variable('float', 'result');
    g.statement('{');
    g.statement(`${result} = ${g.value(source, g.at(`${g.point()} + 0.3 * floor(${g.point()} * 2.0)`))};`);
    g.statement('}');
    return result;
  },
  sample({ source }, s) {
    const frame = s.at((q) => {
      for (const axis of [0, 1]) q[axis] = s.p[axis] + 0.3 * Math.floor(s.p[axis] * 2);
    });
    const value = s.value(source, frame);
    return () => s.out.set(value);
  },
});

// In all of these a value or a point jumps at x = 0.5, and the view is so close that many differences span the jump.
test.each<[string, nt.Field]>([
  ['a hard step', nt.multiply(nt.smoothstep(nt.coordinate('x'), 0.5, 0.5), nt.add(noise, 2))],
  ['a warp by a field that jumps', nt.warp(noise, { by: nt.smoothstep(nt.coordinate('x'), 0.5, 0.5) })],
  ['copies of a noise that does not tile', nt.multiply(nt.repeat(open, 2), 0.5)],
  [
    'the border of a seamless noise',
    nt.transform(nt.seamless(nt.perlin({ frequency: [2.5], tiling: false })), { translate: 0.5 }),
  ],
  ['a custom node', nt.multiply(shuffled({ source: noise }), 0.5)],
])('%s keeps its slopes across the jump', async (_, height) => {
  const { errors, strength } = await compareGradients(height, { from: [0.498, 0.498], side: 0.004 });
  expect(percentile(errors, 1)).toBeLessThan(0.01);
  expect(strength).toBeCloseTo(1, 2);
});

test.each<[string, nt.Field]>([
  ['an image', nt.multiply(nt.image({ width: 3, height: 2, data: [0, 1, 0.3, 0.8, 0.1, 0.5] }), 0.5)],
  ['a fractal that stays a loop', nt.fbm(nt.warp(noise, { by: nt.fbm(noise) }), { octaves: 5 })],
  ['a noise with 768 cells', nt.multiply(nt.perlin({ frequency: 768 }), 0.5)],
])('%s keeps its differences at every point', async (_, height) => {
  const { errors } = await compareGradients(height, { from: [-0.03, -0.03], side: 0.0613 });
  expect(percentile(errors, 1)).toBeLessThan(0.01);
});

test('a square root of a distance stays finite where the distance reaches 0', async () => {
  const root = nt.defineNode({
    type: 'root',
    options: { source: nt.option.input('') },
    describe: () => ({}),
    glsl: ({ source }, g) => `sqrt(${g.value(source)})`,
    sample({ source }, s) {
      const value = s.value(source);
      return () => s.out.set([Math.sqrt(value[0])]);
    },
  });
  // The sum shares the distance with the custom node, which so reads its tangent.
  const distance = nt.multiply(nt.voronoi({ frequency: 64, output: 'f2-f1' }), 2);
  const { errors } = await compareGradients(nt.add(distance, root({ source: distance })));
  expect(percentile(errors, 0.5)).toBeLessThan(0.02);
});

test('live parameters reach the bump, also when they take a noise out of its declared range', async () => {
  const cells = nt.voronoi({ jitter: nt.param('jitter', 0) });
  const height = nt.warp(nt.multiply(cells, 0.5), { by: noise, amount: nt.param('amount', 0) });
  const { errors } = await compareGradients(height, { params: { jitter: 1, amount: 0.1 } });
  expect(percentile(errors, 0.98)).toBeLessThan(0.02);
});
