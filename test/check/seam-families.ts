import * as n from 'noisetile';

const pick = (seed, choices) => choices[seed % choices.length];
const cells = (seed) => pick(seed, [2, 3, 4, 5, 7, 8, 13]);
const lattice = (seed, tiling) => ({ seed, tiling, frequency: cells(seed) });

/** Each takes a seed and whether to tile. Those that do not tile keep their whole frequency, which hides the seam best. */
export const NOISES = {
  Perlin: (seed, tiling) => n.perlin(lattice(seed, tiling)),
  'value, linear': (seed, tiling) => n.value({ ...lattice(seed, tiling), interpolation: 'linear' }),
  'fBm, 5 octaves': (seed, tiling) => n.fbm(n.perlin(lattice(seed, tiling)), { octaves: 5 }),
  turbulence: (seed, tiling) => n.turbulence(n.perlin(lattice(seed, tiling)), { octaves: 3 }),
  'Voronoi F1': (seed, tiling) => n.voronoi(lattice(seed, tiling)),
  'Voronoi cells': (seed, tiling) => n.voronoi({ ...lattice(seed, tiling), output: 'cell' }),
};

/** Each tiles, though an edge, a joint or a calm patch lies on the border. */
export const PATTERNS = {
  'Voronoi, no jitter': (seed) =>
    n.voronoi({ ...lattice(seed, true), jitter: 0, output: pick(seed, ['cell', 'edge', 'f1']) }),
  bricks: (seed) =>
    n.bricks({
      seed,
      frequency: [cells(seed), pick(seed, [2, 4, 6, 8, 12])],
      output: pick(seed, ['mask', 'cell', 'edge']),
    }),
  checker: (seed) =>
    n.checker({ frequency: pick(seed, [2, 4, 6, 8, 10]), softness: pick(seed, [0, 0.05, 0.2]) }),
  'grain in patches': (seed) =>
    n.multiply(n.clamp(n.perlin({ seed, frequency: pick(seed, [2, 3]) })), n.white({ seed, frequency: 256 })),
  'grain under joints': (seed) =>
    n.multiply(
      n.bricks({ frequency: [cells(seed), 4] }),
      n.fbm(n.perlin({ seed, frequency: 8 }), { octaves: 2 }),
    ),
};

/** A fine noise that does not tile, made "seamless" along x by fading its end into its start over an eighth of it. */
export async function crossFaded(seed, size) {
  const overlap = Math.round(size / 8);
  const width = size + overlap;
  const frequency = [width / 4.1, size / 4.1];
  const { data } = await n.bakeCpu(n.perlin({ seed, frequency, tiling: false }), { size: [width, size] });
  const faded = Float32Array.from({ length: size * size }, (_, index) => {
    const x = index % size;
    const at = ((index - x) / size) * width + x;
    return x < overlap ? data[at + size] + ((x + 0.5) / overlap) * (data[at] - data[at + size]) : data[at];
  });
  return { width: size, height: size, data: faded };
}
