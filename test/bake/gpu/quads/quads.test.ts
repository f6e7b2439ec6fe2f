import { describe, expect, it } from 'vitest';
import {
  add,
  clamp,
  fbm,
  mirror,
  nodeTypes,
  normal,
  param,
  perlin,
  ramp,
  transform,
  voronoi,
  warp,
} from 'noisetile';
import { quadKernels } from '../../../../src/bake/gpu/quads/kernels.js';
import { quadShader } from '../../../../src/bake/gpu/quads/quads.js';
import { planBake } from '../../../../src/bake/plan.js';

const shaderOf = (field, options, mayStack = false) =>
  quadShader(planBake(field, { tiling: false, ...options }), mayStack);

/** For each lattice, the cells that it hashes for a quad. */
function cellsOf(field) {
  const { source } = shaderOf(field, { size: 1024 });
  return [...source.matchAll(/= nt_quadAcross\(.*/g)].map(([call]) => call.match(/sides\d/g).length);
}

const clouds = fbm(perlin(), { octaves: 3 });

describe('quadShader', () => {
  it.each([
    ['cells of 4n texels', perlin({ frequency: 256 }), [1]],
    ['the same, flipped and moved by a quad', transform(perlin(), { scale: -1, translate: 1 / 256 }), [1]],
    ['the same, moved by a texel', transform(perlin(), { translate: 1 / 1024 }), [2]],
    ['a live offset', transform(perlin(), { translate: param('move', 0) }), [2]],
    ['uneven cells', perlin({ frequency: 341 }), [2]],
    ['cells under three texels', perlin({ frequency: 342 }), [4]],
    ['octaves of each kind', fbm(perlin({ frequency: 64 }), { octaves: 3, lacunarity: 3 }), [1, 2, 4]],
    ['a subgraph that is used twice', add(clouds, clouds), [1, 1, 1]],
    ['a fractal of many octaves', fbm(perlin({ frequency: 1 }), { octaves: 9 }), Array(9).fill(1)],
  ])('hashes as few cells as it can for %s', (_, field, cells) => {
    expect(cellsOf(field)).toEqual(cells);
  });

  it.each([
    ['a plain fractal', clouds, 4],
    ['one below a little maths', add(clouds, 1), 4],
    ['rows in different cells', fbm(perlin({ frequency: [4, 7] })), 1],
  ])('stacks rows where it can: %s', (_, field, rows) => {
    expect(shaderOf(field, { size: 2048 }, true).block).toEqual([4, rows]);
  });

  it.each([
    [1, { size: 512 }, false],
    [1, { size: 512, frames: 2 }, true],
    [8, { size: 1024, region: { width: 1, height: 1 } }, true],
    [8, { size: [1024, 512] }, false],
  ])('for %i octaves and %j, is worth its time to compile: %s', (octaves, options, chosen) => {
    expect(!!shaderOf(fbm(perlin(), { octaves }), options)).toBe(chosen);
  });

  it.each([
    ['cells', add(clouds, voronoi())],
    ['a skewed lattice', transform(perlin(), { rotate: 45, scale: Math.SQRT2 })],
    ['four dimensions', perlin({ dimensions: 4 })],
    ['colour', ramp(clouds, ['#000', '#fff'])],
    ['several channels', add(clouds, [1, 2])],
    ['a mirror', mirror(clouds)],
    ['a warp', warp(clouds, { by: perlin() })],
    ['a gradient', normal(clouds)],
    ['a slope that may change', fbm(perlin(), { slope: param('slope', 0) })],
    ['maths with a parameter', clamp(clouds, param('low', 0))],
    ['too many lattices', fbm(fbm(perlin({ frequency: 1 }), { octaves: 7 }), { octaves: 7 })],
  ])('leaves %s to the plain shader', (_, field) => {
    expect(shaderOf(field, { size: 4096 })).toBeUndefined();
  });
});

describe('quadKernels', () => {
  const optionsOf = Object.fromEntries(nodeTypes().map(({ kind }) => [kind.type, Object.keys(kind.options)]));

  it('names node types', () => {
    expect(Object.keys(optionsOf)).toEqual(expect.arrayContaining(Object.keys(quadKernels)));
  });

  // A kernel would ignore a new option without a word.
  it.each([
    ['perlin', 'frequency dimensions tiling period seed hash phase interpolation'],
    ['transform', 'source scale rotate matrix translate'],
    ['variant', 'source seed phase tiling'],
    [
      'ridged',
      'source octaves lacunarity persistence octaveFactor rotation shift axialShift phaseShift slope combine sharpness',
    ],
  ])('knows every option of %s', (type, known) => {
    expect(optionsOf[type]).toEqual(known.split(' '));
  });
});
