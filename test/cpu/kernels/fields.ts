import * as n from 'noisetile';
import type { Random } from '../../support/random.js';

/** A random scalar field around the kernels that use the grid. It need not tile. */
export function randomField(random: Random, dimensions: number, depth: number): n.Field {
  if (!depth) return randomNoise(random, dimensions);
  const { pick, between, integer } = random;
  const inner = () => randomField(random, dimensions, depth - 1);
  const perAxis = (make: () => number) => Array.from({ length: dimensions }, make);
  const flat = dimensions > 1;
  return pick([
    () =>
      pick([n.fbm, n.turbulence, n.ridged])(inner(), {
        octaves: integer(1, 5),
        lacunarity: pick([2, 2, 3]),
        persistence: between(0.3, 0.9),
        rotation: flat ? pick(['none', 'none', 'right', 'diagonal'] as const) : 'none',
        shift: pick([0, between(-2, 2)]),
        phaseShift: pick([0, 0.3]),
        slope: pick([0, 0, 0.8]),
        combine: pick(['add', 'add', 'multiply'] as const),
      }),
    () =>
      n.transform(inner(), {
        scale: perAxis(() => pick([1, -1, 2, 0, between(-3, 3)])),
        rotate: flat ? pick([0, 0, 90, 180, 31]) : 0,
        translate: perAxis(() => pick([0, between(-40, 40)])),
      }),
    () => n.variant(inner(), { seed: integer(-9, 9), phase: pick([0, between(-1, 1)]) }),
    () =>
      n.warp(inner(), {
        by: randomNoise(random, integer(1, dimensions)),
        amount: perAxis(() => pick([0, 0.03, 1])),
      }),
    () => n.mirror(inner(), { axes: perAxis(() => pick([true, true, false])) }),
    () =>
      n.repeat(
        inner(),
        perAxis(() => integer(1, 5)),
      ),
    () => n.pow(inner(), pick([1.5, 2, 3, 8, between(1, 9)])),
    () => n.sine(inner(), { frequency: between(-3, 3), phase: between(-2, 2) }),
    () => n.channel(n.ramp(inner(), ['#000', [0.3, '#f80'], [0.3, '#08f'], '#fff']), 'r'),
    () => {
      const shared = inner();
      return n.mix(shared, n.multiply(shared, inner()), n.smoothstep(shared, -0.4, 0.6));
    },
  ])();
}

export function randomNoise({ pick, between, integer }: Random, dimensions: number): n.Field {
  const tiling = Array.from({ length: dimensions }, () => pick([true, true, false]));
  // From a cell that is wider than the tile to many more cells than texels.
  const frequency = tiling.map((tiles) =>
    tiles ? pick([1, 2, 3, 4, 7, 16, 211]) : pick([0.4, between(1, 9), 130.7]),
  );
  const lattice = {
    tiling,
    frequency,
    period: pick([undefined, tiling.map(() => integer(1, 9))]),
    seed: integer(-(2 ** 31), 2 ** 32 - 1),
    hash: pick(['weft', 'weft', 'xxhash', 'pcg', 'elias'] as const),
    phase: pick([0, 0, between(0, 1)]),
  };
  const rare = pick([0, 0, 0, 0, 1, 2]);
  if (rare === 1) return n.white(lattice);
  if (rare === 2 && (dimensions === 2 || dimensions === 3))
    return pick([n.simplex, n.surflet])({ ...lattice, period: tiling.map(() => 2 * integer(1, 4)) });
  if (dimensions > 3 || pick([true, false])) {
    return pick([n.perlin, n.value])({
      ...lattice,
      interpolation: pick(['quintic', 'cubic', 'linear'] as const),
    });
  }
  const output = pick(['f1', 'f1', 'f2', 'f2-f1', 'edge', 'cell'] as const);
  return n.voronoi({
    ...lattice,
    output,
    jitter: pick([1, 1, between(0.1, 1)]),
    metric:
      output === 'edge'
        ? 'euclidean'
        : pick(['euclidean', 'euclidean', 'manhattan', 'chebyshev', 'triangular'] as const),
    smooth: output === 'f1' ? pick([0, between(0, dimensions > 2 ? 0.3 : 1)]) : 0,
  });
}
