import { bakeCpu, fbm, perlin, simplex, surflet, voronoi, warp } from 'noisetile';
import { versus, VERSUS_COLUMNS } from '../cells.js';
import * as peers from '../cpu-peers.js';
import { race } from '../measure.js';
import type { Job, Section } from '../section.js';

const SIX_OCTAVES = { frequency: 4, octaves: 6, lacunarity: 2 };
/** Fewer rounds, for work that takes the peer a large part of a second. */
const BRIEFLY = { rounds: 5, warmUps: 2 };

export default {
  title: 'CPU bakes',
  columns: VERSUS_COLUMNS,
  jobs: () => [
    fractal('Perlin fBm, 6 octaves, 1024²', SIX_OCTAVES, 1024, 2),
    fractal(
      'Perlin fBm, 4 octaves, frequency 7, lacunarity 3, 1000²',
      { frequency: 7, octaves: 4, lacunarity: 3 },
      1000,
      2,
    ),
    fractal('Perlin fBm, 4 octaves, 128³', { frequency: 4, octaves: 4, lacunarity: 2 }, 128, 3),
    warped,
    radial('1024²', 2, [1024, 1024]),
    radial('a 1024² slice of 3D', 3, [1024, 1024]),
    radial('128³', 3, [128, 128, 128]),
    cellular,
  ],
} satisfies Section;

/** Against whichever of the two peers is faster. */
function fractal(work: string, options: peers.Fractal, size: number, dimensions: number): Job {
  return async () => {
    const { frequency, octaves, lacunarity } = options;
    const field = fbm(perlin({ frequency, dimensions, seed: 7 }), { octaves, lacunarity });
    const noise = peers.fastNoiseFbm(options);
    const { ours, ...others } = await race({
      ours: () => bakeCpu(field, { size: Array(dimensions).fill(size) }),
      'fastnoise-lite': () => (dimensions === 2 ? peers.bakeFastNoise2 : peers.bakeFastNoise3)(noise, size),
      'simplex-noise': (dimensions === 2 ? peers.simplexBaker2 : peers.simplexBaker3)(options, size),
    });
    const [[peer, fastest]] = Object.entries(others).sort((a, b) => a[1] - b[1]);
    return { rows: [[work, peer, ...versus(ours, fastest)]] };
  };
}

async function warped() {
  const amount = 0.1;
  const field = warp(fbm(perlin({ seed: 7 }), { octaves: 6 }), { by: perlin({ seed: 8 }), amount });
  const { ours, peer } = await race(
    { ours: () => bakeCpu(field, { size: 1024 }), peer: peers.simplexWarpBaker(SIX_OCTAVES, amount, 1024) },
    BRIEFLY,
  );
  return {
    rows: [['Perlin fBm, 6 octaves, under a Perlin warp, 1024²', 'simplex-noise', ...versus(ours, peer)]],
  };
}

/** Simplex and surflet noise, which both add up radial weights. */
function radial(extent: string, dimensions: number, size: number[]): Job {
  return async () => {
    const bakerOf = (noise: typeof simplex) => {
      const field = fbm(noise({ dimensions, seed: 7 }), { octaves: 6 });
      return () => bakeCpu(field, { size });
    };
    const [side, , depth = 1] = size;
    const { peer, ...ours } = await race(
      {
        Simplex: bakerOf(simplex),
        Surflet: bakerOf(surflet),
        peer:
          dimensions === 2
            ? peers.simplexBaker2(SIX_OCTAVES, side)
            : peers.simplexBaker3(SIX_OCTAVES, side, depth),
      },
      BRIEFLY,
    );
    return {
      rows: Object.entries(ours).map(([name, each]) => [
        `${name} fBm, 6 octaves, ${extent}`,
        'simplex-noise',
        ...versus(each, peer),
      ]),
    };
  };
}

async function cellular() {
  const field = voronoi({ frequency: 16, seed: 7 });
  const noise = peers.fastNoiseCellular(16);
  const { ours, peer } = await race({
    ours: () => bakeCpu(field, { size: 1024 }),
    peer: () => peers.bakeFastNoise2(noise, 1024),
  });
  return { rows: [['Exact Voronoi F1, 16 cells, 1024²', 'fastnoise-lite', ...versus(ours, peer)]] };
}
