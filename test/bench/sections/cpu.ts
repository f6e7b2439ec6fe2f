import { bakeCpu, fbm, perlin, voronoi } from 'noisetile';
import { versus, VERSUS_COLUMNS } from '../cells.js';
import * as peers from '../cpu-peers.js';
import { race } from '../measure.js';
import type { Job, Section } from '../section.js';

export default {
  title: 'CPU bakes',
  columns: VERSUS_COLUMNS,
  jobs: () => [
    fractal('Perlin fBm, 6 octaves, 1024²', { frequency: 4, octaves: 6, lacunarity: 2 }, 1024, 2, 10),
    fractal(
      'Perlin fBm, 4 octaves, frequency 7, lacunarity 3, 1000²',
      { frequency: 7, octaves: 4, lacunarity: 3 },
      1000,
      2,
      7,
    ),
    fractal('Perlin fBm, 4 octaves, 128³', { frequency: 4, octaves: 4, lacunarity: 2 }, 128, 3, 10),
    cellular,
  ],
} satisfies Section;

/** Against whichever of the two peers is faster. */
function fractal(
  work: string,
  options: peers.Fractal,
  size: number,
  dimensions: number,
  target: number,
): Job {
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
    return { rows: [[work, peer, ...versus(ours, fastest, target)]] };
  };
}

async function cellular() {
  const field = voronoi({ frequency: 16, seed: 7 });
  const noise = peers.fastNoiseCellular(16);
  const { ours, peer } = await race({
    ours: () => bakeCpu(field, { size: 1024 }),
    peer: () => peers.bakeFastNoise2(noise, 1024),
  });
  return { rows: [['Exact Voronoi F1, 16 cells, 1024²', 'fastnoise-lite', ...versus(ours, peer, 4)]] };
}
