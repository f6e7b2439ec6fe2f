import FastNoiseLite from 'fastnoise-lite';
import { createNoise2D, createNoise3D } from 'simplex-noise';

export interface Fractal {
  readonly frequency: number;
  readonly octaves: number;
  readonly lacunarity: number;
}

export function fastNoiseFbm({ frequency, octaves, lacunarity }: Fractal): FastNoiseLite {
  const noise = new FastNoiseLite(7);
  noise.SetNoiseType(FastNoiseLite.NoiseType.Perlin);
  noise.SetFractalType(FastNoiseLite.FractalType.FBm);
  noise.SetFrequency(frequency);
  noise.SetFractalOctaves(octaves);
  noise.SetFractalLacunarity(lacunarity);
  return noise;
}

/** F1 by its 3 × 3 search. It gives the squared distance, its default and its fastest. */
export function fastNoiseCellular(frequency: number): FastNoiseLite {
  const noise = new FastNoiseLite(7);
  noise.SetNoiseType(FastNoiseLite.NoiseType.Cellular);
  noise.SetCellularReturnType(FastNoiseLite.CellularReturnType.Distance);
  noise.SetFrequency(frequency);
  return noise;
}

/** simplex-noise has no fBm. Here its one call sits in the loop over a row, where it is inlined. */
export function simplexBaker2({ frequency, octaves, lacunarity }: Fractal, size: number): () => Float32Array {
  const noise = createNoise2D();
  return () => {
    const data = new Float32Array(size * size);
    for (let y = 0, at = 0; y < size; y++) {
      for (let x = 0; x < size; x++) {
        let sum = 0;
        for (
          let o = 0, zoom = frequency / size, weight = 0.5;
          o < octaves;
          o++, zoom *= lacunarity, weight /= 2
        )
          sum += weight * noise((x + 0.5) * zoom, (y + 0.5) * zoom);
        data[at++] = sum;
      }
    }
    return data;
  };
}

export function simplexBaker3(
  { frequency, octaves, lacunarity }: Fractal,
  size: number,
  depth = size,
): () => Float32Array {
  const noise = createNoise3D();
  return () => {
    const data = new Float32Array(size * size * depth);
    for (let row = 0, at = 0; row < size * depth; row++) {
      const y = (row % size) + 0.5;
      const z = Math.floor(row / size) + 0.5;
      for (let x = 0; x < size; x++) {
        let sum = 0;
        for (
          let o = 0, zoom = frequency / size, weight = 0.5;
          o < octaves;
          o++, zoom *= lacunarity, weight /= 2
        )
          sum += weight * noise((x + 0.5) * zoom, y * zoom, z * zoom);
        data[at++] = sum;
      }
    }
    return data;
  };
}

/** The fBm at p + amount · (one noise for x, another for y), as `warp` with a scalar `by` samples it. */
export function simplexWarpBaker(
  { frequency, octaves, lacunarity }: Fractal,
  amount: number,
  size: number,
): () => Float32Array {
  // One table at an offset serves all three, so that each call has one target.
  const noise = createNoise2D();
  return () => {
    const data = new Float32Array(size * size);
    const step = frequency / size;
    for (let y = 0, at = 0; y < size; y++) {
      for (let x = 0; x < size; x++) {
        const u = (x + 0.5) * step;
        const v = (y + 0.5) * step;
        const warpedU = u + amount * frequency * noise(u + 31, v);
        const warpedV = v + amount * frequency * noise(u, v + 57);
        let sum = 0;
        for (let o = 0, zoom = 1, weight = 0.5; o < octaves; o++, zoom *= lacunarity, weight /= 2)
          sum += weight * noise(warpedU * zoom, warpedV * zoom);
        data[at++] = sum;
      }
    }
    return data;
  };
}

/** The fBm at each of `points`, which has 2 or 3 numbers for each. */
export function simplexSampler(
  { frequency, octaves, lacunarity }: Fractal,
  dimensions: number,
): (points: Float64Array, out: Float32Array | Float64Array) => void {
  const [noise2, noise3] = [createNoise2D(), createNoise3D()];
  return (points, out) => {
    for (let i = 0, at = 0; i < out.length; i++, at += dimensions) {
      let sum = 0;
      for (let o = 0, zoom = frequency, weight = 0.5; o < octaves; o++, zoom *= lacunarity, weight /= 2) {
        const x = points[at] * zoom;
        const y = points[at + 1] * zoom;
        sum += weight * (dimensions === 2 ? noise2(x, y) : noise3(x, y, points[at + 2] * zoom));
      }
      out[i] = sum;
    }
  };
}

export function bakeFastNoise2(noise: FastNoiseLite, size: number): Float32Array {
  const data = new Float32Array(size * size);
  const step = 1 / size;
  for (let y = 0, at = 0; y < size; y++) {
    for (let x = 0; x < size; x++) data[at++] = noise.GetNoise((x + 0.5) * step, (y + 0.5) * step);
  }
  return data;
}

export function bakeFastNoise3(noise: FastNoiseLite, size: number): Float32Array {
  const data = new Float32Array(size ** 3);
  const step = 1 / size;
  for (let z = 0, at = 0; z < size; z++) {
    for (let y = 0; y < size; y++) {
      for (let x = 0; x < size; x++)
        data[at++] = noise.GetNoise((x + 0.5) * step, (y + 0.5) * step, (z + 0.5) * step);
    }
  }
  return data;
}
