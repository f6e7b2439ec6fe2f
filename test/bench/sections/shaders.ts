import { compose, fbm, perlin, voronoi } from 'noisetile';
import { stackName, versus, VERSUS_COLUMNS } from '../cells.js';
import { raceDraws } from '../draws.js';
import { glslNoiseFbm, glslWorleyF1 } from '../gpu-peers.js';
import type { Section } from '../section.js';
import { withPage } from '../with-page.js';

const SIZE = 1024;

const fractal = (dimensions: number) => ({
  work: `${dimensions}D Perlin fBm, 6 octaves`,
  field: fbm(perlin({ frequency: 4, dimensions, seed: 7 }), { octaves: 6 }),
  dimensions,
  peer: 'glsl-noise',
  glsl: glslNoiseFbm(dimensions, 4, 6),
});

const CASES = [
  fractal(2),
  fractal(3),
  {
    work: 'Exact 2D Voronoi F1',
    field: voronoi({ frequency: 16, seed: 7 }),
    dimensions: 2,
    peer: 'glsl-worley',
    glsl: glslWorleyF1(16),
  },
];

export default {
  title: 'Composed shaders',
  columns: VERSUS_COLUMNS,
  jobs: ({ stacks }) =>
    stacks.map((stack) =>
      withPage(stack, async (page) => {
        const rows = [];
        for (const { work, field, dimensions, peer, glsl } of CASES) {
          const shaders = {
            ours: host(compose(field, { name: 'noise' }).glsl, dimensions),
            peer: host(glsl, dimensions),
          };
          const medians = await raceDraws(page, shaders, SIZE);
          rows.push([`${work}, ${stackName(stack)}`, peer, ...versus(medians.ours, medians.peer)]);
        }
        return rows;
      }),
    ),
} satisfies Section;

/** An ordinary fragment shader around `noise`. In 3D it cuts at a slant, so that no axis is constant. */
function host(glsl: string, dimensions: number): string {
  return `#version 300 es
precision highp float;
precision highp int;
${glsl}
out vec4 color;
void main() {
  vec2 uv = gl_FragCoord.xy / ${SIZE}.0;
  color = vec4(noise(${dimensions === 2 ? 'uv' : 'vec3(uv, 0.3 * uv.x + 0.6 * uv.y)'}));
}`;
}
