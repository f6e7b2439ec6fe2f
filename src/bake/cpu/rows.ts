import type { Arena } from '../../cpu/kernels/arena.js';
import type { Samples } from '../../cpu/kernels/batch.js';
import { buildPipeline } from '../../cpu/kernels/pipeline.js';
import type { GraphNode } from '../../graph/kind.js';
import { type Grid, gridCoordinate, gridSlice } from '../grid.js';
import { spherePoint } from '../sphere.js';

/** Where the kernels keep their arrays, and how precisely they compute. */
export interface KernelOptions {
  readonly arena: Arena;
  /** Rules out float32 arithmetic, whose rounding is too coarse for differences of neighbouring texels. */
  readonly float64: boolean;
}

/** The samples in one row of a strip of columns. A value depends only on its own point, or regions would not join. */
export interface RowSampler {
  /** For each field, its channels. The samples of a texel lie side by side. */
  readonly values: readonly (readonly Samples[])[];
  /** Fills `values` for the texels in row `y` of a layer, with these indices of their samples along y and z. */
  sample(y: number, layer: number, sampleY: number, sampleZ: number): void;
}

/** The sampler of `count` texels from column `x` on. */
export function createRowSampler(
  roots: readonly GraphNode[],
  grid: Grid,
  x: number,
  count: number,
  options: KernelOptions,
): RowSampler {
  const {
    projection,
    samples: [n],
  } = grid;
  const columns = Array.from({ length: count * n }, (_, i) =>
    gridCoordinate(grid, 0, x + Math.floor(i / n), i % n),
  );
  // A row of a sphere is no straight line, so each of its points has coordinates of its own.
  const { p, run, values } = buildPipeline(roots, {
    arena: options.arena,
    // Normals come from slopes, which magnify rounding.
    float64: options.float64 || roots.some(({ facts }) => facts.content === 'normal'),
    ...(projection ? { count: columns.length } : { columns }),
  });
  return {
    values,
    sample(y, layer, sampleY, sampleZ) {
      const v = gridCoordinate(grid, 1, y, sampleY);
      const [z, w] = gridSlice(grid, layer, sampleZ);
      if (projection) {
        for (let i = 0; i < columns.length; i++)
          [p[0][i], p[1][i], p[2][i]] = spherePoint(projection, columns[i], v, layer);
      } else {
        p[1][0] = v;
        p[2][0] = z;
      }
      p[3].fill(w);
      run();
    },
  };
}
