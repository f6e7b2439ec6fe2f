import type { Coordinate, Lane } from '../../fast/cpu/batch.js';
import { buildProgram } from '../../fast/cpu/program.js';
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

export function createRowFiller(graph: Graph, { start, count, width }: Columns): RowFiller {
  const columns = Float64Array.from({ length: count }, (_, i) => (start + i + 0.5) / width);
  const row = [0, 1, 2].map((): Coordinate => ({ varies: 'row', values: new Float64Array(1) }));
  const { run, value } = buildProgram(graph.root, [{ varies: 'column', values: columns }, ...row]);
  return (y, z, w, out, at) => {
    row[0].values[0] = y;
    row[1].values[0] = z;
    row[2].values[0] = w;
    run();
    if (value.length === 1) out.set(value[0], at);
    else
      for (let channel = 0; channel < value.length; channel++)
        interleave(value[channel], out, at + channel, value.length);
  };
}

function interleave(lane: Lane, out: Float32Array, at: number, channels: number): void {
  for (let i = 0; i < lane.length; i++) out[at + i * channels] = lane[i];
}
