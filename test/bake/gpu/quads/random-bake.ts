import { fbm, param, perlin, ridged, transform, turbulence, value, variant } from 'noisetile';
import { fewestForQuads } from '../../../../src/bake/gpu/quads/quads.js';
import { seeded } from '../../../support/random.js';

/** A random field whose lattices all follow the grid, and a small region of a bake that is large enough for quads. */
export function randomBake(seed: number) {
  const { between, integer, next, pick } = seeded(seed);
  const dimensions = pick([2, 2, 3]);
  const each = (make) => Array.from({ length: dimensions }, (_, axis) => make(axis));

  const width = pick([
    integer(1, 12),
    1024,
    4096,
    integer(500, 3000),
    integer(4097, 70_000),
    2 ** 20 - integer(0, 3),
  ]);
  const height = Math.max(Math.ceil(fewestForQuads / width), pick([1, 1024, integer(1, 20_000)]));
  const volume = dimensions === 3 && next() < 0.5;
  const size = volume ? [width, height, integer(1, 9)] : [width, height];

  // Cells from far wider than a quad to narrower than a texel, among them the widths at which the kernels change.
  const tiling = each(() => next() < 0.7);
  const frequency = each((axis) => {
    const texels = Math.min(size[axis] ?? 8, 2 ** 14);
    const cells = Math.max(
      1,
      texels / pick([texels / integer(1, 9), 64, 16, 4, 3, between(2.5, 9), between(0.3, 2)]),
    );
    return tiling[axis] ? Math.round(cells) : cells;
  });
  let field = pick([perlin, perlin, value])({
    frequency,
    tiling,
    period: pick([undefined, each(() => pick([1, 2, 7, 13, 64, 1009]))]),
    seed: integer(-(2 ** 31), 2 ** 32 - 1),
    hash: pick(['weft', 'weft', 'xxhash', 'pcg', 'elias']),
    interpolation: pick(['quintic', 'cubic', 'linear']),
    phase: pick([0, between(-2, 2)]),
  });

  const params = {};
  const maybeLive = (name, given) => (next() < 0.3 ? ((params[name] = given), param(name, 0)) : given);
  if (next() < 0.6) {
    field = pick([fbm, turbulence, ridged])(field, {
      octaves: integer(2, 3),
      lacunarity: integer(1, 3),
      rotation: pick(['none', 'right']),
      shift: maybeLive('shift', pick([0, between(-1, 1)])),
      combine: pick(['add', 'add', 'multiply']),
    });
  }
  if (next() < 0.6) {
    field = transform(field, {
      scale: each(() => pick([1, -1, 2, between(-2, 2)])),
      rotate: pick([0, 0, 90, 180]),
      translate: maybeLive('translate', pick([0, 0.25, 1 / width, between(-3, 3)])),
    });
  }
  if (next() < 0.3) field = variant(field, { seed: maybeLive('seed', integer(1, 99)) });

  const [x, y] = size.map((count) => pick([0, Math.max(0, count - 20), integer(0, count - 1)]));
  const region = {
    x,
    y,
    z: 0,
    width: Math.min(67, width - x),
    height: Math.min(9, height - y),
    depth: size[2] ?? 1,
  };
  return { field, options: { size, region, params, slice: between(-1, 1), tiling: false } };
}

/** The same for a scalar field whose cells are a multiple of four samples wide and high. */
export function randomStack(seed: number) {
  const { between, integer, pick } = seeded(seed);
  const cells = [pick([1, 7, 100]), integer(1, 9)];
  const size = cells.map((count) => 16 * count * Math.ceil(integer(1500, 5000) / 16 / count));
  const rotate = pick([0, 0, 90, 180]);
  const frequency = [...(rotate === 90 ? cells.toReversed() : cells), ...pick([[], [3]])];
  const lattice = pick([perlin, value])({
    frequency,
    seed: param('seed', 0),
    hash: pick(['weft', 'pcg']),
    interpolation: pick(['quintic', 'cubic', 'linear']),
  });
  const fractal = pick([fbm, turbulence])(lattice, { octaves: 3, persistence: param('gain', 0.5) });
  const field = transform(fractal, { rotate, scale: [1, pick([1, -1]), 1].slice(0, frequency.length) });
  const region = { x: integer(0, 1400), y: pick([integer(0, 1400), size[1] - 19]), width: 37, height: 19 };
  return { field, options: { size, region, params: { seed: integer(0, 999), gain: between(0.3, 0.9) } } };
}
