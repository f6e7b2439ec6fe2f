import type { Arena } from '../../cpu/kernels/arena.js';
import type { Samples } from '../../cpu/kernels/batch.js';
import { buildPipeline } from '../../cpu/kernels/pipeline.js';
import type { Graph } from '../../graph/kind.js';

/** A run of evenly spaced columns: column x, from `start` to `start + count - 1`, lies at (x + ½) / `width`. */
export interface Columns {
  readonly start: number;
  readonly count: number;
  readonly width: number;
}

/**
 * Writes the field at every column of the row at (y, z, w) into `out` from index `at` on, channels interleaved.
 * A value may depend only on its own point, not on the run or on earlier rows, or regions would not join.
 */
export type RowFiller = (y: number, z: number, w: number, out: Float32Array, at: number) => void;

export function createRowFiller(graph: Graph, { start, count, width }: Columns, arena: Arena): RowFiller {
  const columns = Array.from({ length: count }, (_, i) => (start + i + 0.5) / width);
  const { p, run, values } = buildPipeline([graph.root], { columns, arena });
  const [value] = values;
  return (y, z, w, out, at) => {
    p[1][0] = y;
    p[2][0] = z;
    p[3][0] = w;
    run();
    if (value.length === 1) out.set(value[0], at);
    else interleave(value, out, at);
  };
}

function interleave(lanes: readonly Samples[], out: Float32Array, at: number): void {
  const channels = lanes.length;
  const [r, g, b = g, a = g] = lanes;
  for (let i = 0; i < r.length; i++, at += channels) {
    out[at] = r[i];
    out[at + 1] = g[i];
    if (channels > 2) out[at + 2] = b[i];
    if (channels > 3) out[at + 3] = a[i];
  }
}
