import { compose, createSampler, fbm, measureSeams, perlin, transform, value, voronoi } from 'noisetile';
import type { Field, FloatImage } from 'noisetile';
import { describe, expect, test } from 'vitest';
import { draw } from '../support/draw.js';
import { usePage } from '../support/page.js';

const page = usePage();

const PERIODS = [...Array.from({ length: 64 }, (_, i) => i + 1), 251, 1009, 8191, 65521];
/** Where a point is sampled again, in periods: one in each quadrant. */
const QUADRANTS = [
  [0, 0],
  [-1, 0],
  [-2, -1],
  [1, -1],
];

const NOISES = {
  value: (options) => value(options),
  perlin: (options) => perlin(options),
  'perlin in 3D': (options) =>
    perlin({ ...options, frequency: 1, dimensions: 3, period: [...options.period, 3] }),
  'voronoi cells': (options) => voronoi({ ...options, output: 'cell' }),
};

/** Eight points by the corner of the tile, which float32 holds exactly at any of these periods. */
const point = (column: number) => [-1.625 + column * 0.40625, 1.21875 - column * 0.34375];

/** Draws several fields at once: a row for each field and quadrant, a column for each point. */
function drawAll(fields: Field[], periods: number[][]): Promise<FloatImage> {
  const shaders = fields.map((field, i) => compose(field, { name: `noise${i}` }));
  const calls = shaders.map(({ name, dimensions }, i) => {
    const p = `p + quadrant * vec2(${periods[i]})`;
    return `if (row / 4 == ${i}) result = ${name}(${dimensions > 2 ? `vec3(${p}, -0.25)` : p});`;
  });
  const source = `#version 300 es
    precision highp float;
    ${shaders.map(({ glsl }) => glsl).join('\n')}
    out float result;
    void main() {
      int row = int(gl_FragCoord.y);
      vec2 p = vec2(-1.625, 1.21875) + floor(gl_FragCoord.x) * vec2(0.40625, -0.34375);
      vec2 quadrant = ${QUADRANTS.map((q, i) => `(row & 3) == ${i} ? vec2(${q}) : `).join('')}vec2(0);
      result = 0.0;
      ${calls.join('\n')}
    }`;
  return page.render(source, { size: [8, 4 * fields.length] });
}

describe.each(Object.entries(NOISES))('%s', (_, build) => {
  test('repeats in all quadrants, for periods 1 to 64 and large primes on unequal axes', async () => {
    for (let start = 0; start < PERIODS.length; start += 4) {
      const periods = PERIODS.slice(start, start + 4).map((period, i) => [
        period,
        PERIODS[(start + i + 29) % PERIODS.length],
      ]);
      const fields = periods.map((period) => build({ frequency: 1, period, seed: start }));
      const { data } = await drawAll(fields, periods);
      fields.forEach((field, i) => {
        const sampler = createSampler(field);
        QUADRANTS.forEach((quadrant, q) => {
          for (let column = 0; column < 8; column++) {
            const [x, y] = point(column);
            const expected = sampler(x, y, -0.25);
            const label = `period ${periods[i]}, quadrant ${quadrant}`;
            expect(
              sampler(x + quadrant[0] * periods[i][0], y + quadrant[1] * periods[i][1], -0.25),
              label,
            ).toBeCloseTo(expected, 9);
            expect(Math.abs(data[(4 * i + q) * 8 + column] - expected), label).toBeLessThan(1e-5);
          }
        });
      });
    }
  });
});

test('does not repeat sooner than its period', () => {
  for (const period of PERIODS.slice(1)) {
    const sampler = createSampler(value({ frequency: 1, period }));
    const corners = Array.from(
      { length: Math.min(period, 64) },
      (_, x) => sampler(x, 0) + Math.PI * sampler(x, 1),
    );
    expect(new Set(corners).size, `period ${period}`).toBe(corners.length);
  }
});

test('an octave does not repeat inside the tile', () => {
  const [one, two] = [1, 2].map((octaves) => createSampler(fbm(perlin(), { octaves, persistence: 1 })));
  const second = (x: number, y: number) => 2 * two(x, y) - one(x, y);
  expect(second(0.07, 0.31)).toBeCloseTo(second(1.07, 0.31), 9);
  expect(Math.abs(second(0.07, 0.31) - second(0.57, 0.31))).toBeGreaterThan(0.01);
});

describe('the seam check', () => {
  const seamless = async (field: Field) =>
    measureSeams(await draw(page, field, { size: [128, 128] })).seamless;

  test('passes fields that tile', async () => {
    expect(await seamless(fbm(perlin({ frequency: [7, 13] })))).toBe(true);
    expect(await seamless(transform(voronoi({ frequency: 8, period: 4 }), { translate: -3.3 }))).toBe(true);
  });

  test('fails fields that do not', async () => {
    expect(await seamless(fbm(perlin({ frequency: 4.5, tiling: false })))).toBe(false);
    expect(await seamless(value({ tiling: [true, false] }))).toBe(false);
    expect(await seamless(voronoi({ frequency: 8, period: 3 }))).toBe(false);
  });
});
