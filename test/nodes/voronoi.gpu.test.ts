import { checkParity, compose, createSampler, voronoi } from 'noisetile';
import { expect, test } from 'vitest';
import { draw } from '../support/draw.js';
import { usePage } from '../support/page.js';

const page = usePage();

// A search that is too narrow goes wrong at about one point in 10,000, so this needs many cells.
test.each([
  { output: 'f1' },
  { output: 'f2' },
  { output: 'edge' },
  { output: 'f2', metric: 'manhattan' },
  { output: 'f2', metric: 'triangular' },
  { output: 'f1', metric: 'chebyshev' },
  { output: 'f2', dimensions: 3 },
])('the search misses no point with %j', async (options) => {
  const field = voronoi({ ...options, frequency: 199 });
  const image = await draw(page, field, { size: [256, 256] });
  expect((await checkParity(field, image)).maxError).toBeLessThan(1e-4);
});

// A shader whose `u_resolution` was never set samples at infinity.
test.each([{ output: 'f2' }, { output: 'edge' }, { smooth: 1 }, { dimensions: 3, metric: 'triangular' }])(
  'the search ends where the position is not finite, with %j',
  async (options) => {
    const field = voronoi(options);
    const { glsl, dimensions } = compose(field);
    const shader = `#version 300 es
precision highp float;
${glsl}
uniform float zero;
out vec4 color;
void main() {
  vec3 p = vec3(0.3);
  p[int(gl_FragCoord.x)] += gl_FragCoord.y < 1.0 ? 1.0 / zero : gl_FragCoord.y < 2.0 ? zero / zero : 0.0;
  color = vec4(field(vec${dimensions}(p)));
}`;
    const { data } = await page.render(shader, { size: 3, uniforms: { zero: 0 } });
    expect(data.at(-1)).toBeCloseTo(createSampler(field)(0.3, 0.3, 0.3), 5);
  },
);
