import { describe, expect, it } from 'vitest';
import {
  add,
  defineNode,
  fbm,
  mirror,
  normal,
  option,
  pack,
  param,
  perlin,
  ramp,
  transform,
  value,
  voronoi,
  warp,
} from 'noisetile';
import { sampleCall } from '../../../../src/bake/gpu/sample-shader.js';
import { composeQuads } from '../../../../src/bake/gpu/quads/quads.js';

/** For each lattice that is shared, the cells that it hashes for a quad. */
function cellsOf(field, size = [1024, 1024]) {
  const statements = composeQuads(field, {}, size, sampleCall)?.statements ?? '';
  return [...statements.matchAll(/nt_quadAcross\(.*/g)].map(([call]) => call.match(/sides\d/g).length);
}

const clouds = fbm(perlin(), { octaves: 3 });

describe('composeQuads', () => {
  it.each([
    ['cells of 4n texels', perlin({ frequency: 256 }), [1]],
    ['the same, flipped and moved by a quad', transform(perlin(), { scale: -1, translate: 1 / 256 }), [1]],
    ['the same, moved by a texel', transform(perlin(), { translate: 1 / 1024 }), [2]],
    ['a live offset', transform(perlin(), { translate: param('move', 0) }), [2]],
    ['uneven cells', perlin({ frequency: 341 }), [2]],
    ['cells under three texels', perlin({ frequency: 342 }), [4]],
    ['octaves of each kind', fbm(perlin({ frequency: 64 }), { octaves: 3, lacunarity: 3 }), [1, 2, 4]],
    ['a subgraph that is used twice', ramp(add(clouds, clouds), ['#000', '#fff']), [1, 1, 1]],
    [
      'the two axes of a warp, and not what it bends',
      warp(clouds, { by: fbm(value(), { octaves: 7 }) }),
      Array(14).fill(1),
    ],
    ['a fractal of many octaves', fbm(perlin({ frequency: 1 }), { octaves: 9 }), Array(9).fill(1)],
    [
      'no more than compile quickly',
      pack(...[1, 2, 3, 4].map((seed) => fbm(perlin({ frequency: [1, 1], seed }), { octaves: 9 }))),
      Array(32).fill(1),
    ],
  ])('shares %s', (_, field, cells) => {
    expect(cellsOf(field)).toEqual(cells);
  });

  it.each([
    ['a plain fractal', clouds, 4],
    ['one below a little maths', add(clouds, 1), 4],
    ['rows in different cells', fbm(perlin({ frequency: [4, 7] })), 1],
    ['colour', ramp(clouds, ['#000', '#fff']), 1],
    ['much that is not shared', add(clouds, voronoi()), 1],
  ])('stacks rows where it pays: %s', (_, field, rows) => {
    expect(composeQuads(field, {}, [2048, 2048], sampleCall, true).rows).toBe(rows);
  });

  const node = (type, glsl) =>
    defineNode({
      type,
      options: { source: option.input('') },
      moves: true,
      describe: () => ({}),
      glsl,
      sample: () => () => {},
    });
  const reseeds = node('reseeds', ({ source }, g) =>
    g.value(source, g.at(1, { seed: g.variable('uint', 'seed', '3u') })),
  );
  const slopes = node('slopes', ({ source }, g) => `dFdx(${g.value(source)})`);

  it.each([
    ['cells', voronoi()],
    ['a skewed lattice', transform(perlin(), { rotate: 45, scale: Math.SQRT2 })],
    ['a colour with little to share', ramp(add(perlin(), voronoi({ output: 'edge' })), ['#000', '#fff'])],
    ['a mirrored one', mirror(clouds)],
    ['a gradient', normal(clouds)],
    ['octaves in a loop', fbm(fbm(perlin({ frequency: 1 }), { octaves: 6 }), { octaves: 6 })],
    ['a seed in a local variable', reseeds({ source: perlin() })],
    ['screen derivatives', slopes({ source: perlin() })],
  ])('leaves alone %s', (_, field) => {
    expect(cellsOf(field)).toEqual([]);
  });
});
