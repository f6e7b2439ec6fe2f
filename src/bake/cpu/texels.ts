import type { Arena } from '../../cpu/kernels/arena.js';
import type { Graph } from '../../graph/kind.js';
import { holdsNormals, renormalise } from '../../image/normals.js';
import { gridPoint } from '../grid.js';
import type { Plan } from '../plan.js';
import { createRowFiller } from './rows.js';

/** Writes a run of texels, in row `y` of a layer, into `out` from index `at` on. */
export type TexelFiller = (y: number, layer: number, out: Float32Array, at: number) => void;

/** The filler of `count` texels from column `x` on. `graph` is the plan's field at one phase of the loop. */
export function createTexelFiller(
  plan: Plan,
  graph: Graph,
  x: number,
  count: number,
  arena: Arena,
): TexelFiller {
  const { grid } = plan;
  const { channels } = plan.layout;
  const [nx, ny, nz] = grid.samples;
  const fillRow = createRowFiller(
    graph,
    { start: x * nx, count: count * nx, width: grid.size[0] * nx },
    arena,
  );
  if (nx === 1) {
    return (y, layer, out, at) => {
      const point = gridPoint(grid, x, y, layer);
      fillRow(point[1], point[2], point[3], out, at);
    };
  }

  const samples = new Float32Array(count * nx * channels);
  const sums = new Float64Array(count * channels);
  return (y, layer, out, at) => {
    sums.fill(0);
    for (let row = 0; row < ny * nz; row++) {
      const point = gridPoint(grid, x, y, layer, [0, row % ny, Math.floor(row / ny)]);
      fillRow(point[1], point[2], point[3], samples, 0);
      accumulate(samples, nx, channels, sums);
    }
    for (let i = 0; i < sums.length; i++) sums[i] /= nx * ny * nz;
    if (holdsNormals(plan.layout)) renormalise(sums, channels);
    out.set(sums, at);
  };
}

/** Adds each texel's `n` samples to its sum. */
function accumulate(samples: Float32Array, n: number, channels: number, sums: Float64Array): void {
  for (let texel = 0, from = 0; texel < sums.length; texel += channels) {
    for (let sample = 0; sample < n; sample++) {
      for (let channel = 0; channel < channels; channel++) sums[texel + channel] += samples[from++];
    }
  }
}
