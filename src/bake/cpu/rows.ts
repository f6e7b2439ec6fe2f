import type { Graph } from '../../graph/kind.js';
import { referenceStep } from '../../sampler/reference.js';
import { buildTape, runTape } from '../../sampler/tape.js';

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
  const channels = graph.root.facts.ranges.length;
  const tape = buildTape(graph.root, referenceStep);
  const { p, value } = tape;
  return (y, z, w, out, at) => {
    p[1] = y;
    p[2] = z;
    p[3] = w;
    for (let x = start; x < start + count; x++) {
      p[0] = (x + 0.5) / width;
      runTape(tape);
      for (let channel = 0; channel < channels; channel++) out[at++] = value[channel];
    }
  };
}
