import { periodIn } from '../../../graph/context.js';
import type { Values } from '../../../graph/option-types.js';
import { hashes, unit } from '../../../hash/hashes.js';
import type { CellOptions, WithOutput } from '../../../nodes/pattern/cells.js';
import { gridOf } from '../../../nodes/pattern/grid.js';
import { staged, type BatchScope, type Samples, type Stages } from '../batch.js';
import { cellHashes } from '../cell-hashes.js';
import { eased } from '../operations.js';
import { weightedSum } from '../sums.js';

type Options = WithOutput<Values<CellOptions>>;

/** The `cell` output, from the lanes of the column and the row. */
export function cellRandom(options: Options, s: BatchScope, cell: readonly Samples[]): Samples {
  const period = gridOf(options).period.map((cells) => periodIn(cells, s.context));
  const seed = (options.seed + s.context.seed) | 0;
  const hashed = cellHashes(s, hashes[options.hash], seed, [...cell, s.zeros], period);
  return staged(s, (out) => {
    for (let i = 0; i < out.length; i++) out[i] = unit(hashed[i]);
  });
}

/** `soften` of the reference, for `depth` plus `offset`. */
export function softened(s: Stages, depth: Samples, softness: number, offset = 0): Samples {
  const half = Math.max(softness, 1e-12) / 2;
  return eased(s, weightedSum(s, [[depth, 1]], offset), -half, half);
}

/** The output of cells whose borders are `border` away, less joints of width `gap`. */
export function jointed(
  options: Options & { readonly gap: number },
  s: BatchScope,
  border: Samples,
  cell: Samples[],
): Samples {
  const { output, gap, softness } = options;
  if (output === 'cell') return cellRandom(options, s, cell);
  if (output === 'edge') return weightedSum(s, [[border, 1]], -gap / 2);
  return weightedSum(
    s,
    [1, -1].map((side) => [softened(s, border, softness, (side * gap) / 2), -side]),
    1,
  );
}
