import type { Filtered, FilterScope, GraphNode } from '../../graph/kind.js';
import { copyOf } from '../copy.js';
import type { Expression } from '../derived.js';
import { multiply } from '../expressions.js';

interface Move {
  /** The footprint of the pixel where the source is read. By default it is the node's own. */
  readonly footprint?: Expression;
  /** What replaces the node's other inputs. By default they are left unfiltered. */
  readonly others?: Readonly<Record<string, Expression>>;
  /** Whether the source is measured over all its seeds, and not over one tile. */
  readonly reseeded?: boolean;
}

/** The rule of a node that gives the value of its `source` at another point, or in another context. */
export function moved(f: FilterScope, { footprint, others, reseeded }: Move = {}): Filtered {
  const { mean, variance } = f.filtered(f.node.options.source as GraphNode, reseeded);
  return {
    mean: copyOf(f.node, { ...others, source: mean }, { footprint }),
    variance: variance && copyOf(f.node, { ...others, source: variance }, { footprint, ofVariances: true }),
  };
}

/** The rule of a node that multiplies the coordinates by a matrix. The pixel stays square, with the root mean square of its new sides. */
export function stretched(f: FilterScope, matrix: readonly (readonly number[])[]): Filtered {
  return moved(f, {
    footprint: multiply(f.footprint, Math.hypot(...matrix.flat()) / Math.sqrt(matrix.length)),
  });
}
