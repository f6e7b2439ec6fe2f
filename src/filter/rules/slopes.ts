import type { Filtered, FilterScope, GraphNode } from '../../graph/kind.js';
import { copyOf } from '../copy.js';
import { channelsOf, type Expression } from '../derived.js';
import { multiply, named, square } from '../expressions.js';
import { FAR_FOOTPRINT } from '../footprint.js';
import { lookUp } from '../table.js';

/** The variance is measured at footprints that grow by this factor, up to this many. */
const GROWTH = 3;
const MOST_FOOTPRINTS = 8;

/**
 * The rule of a node that is made of its source's gradient: the same node on the filtered source. The slopes that
 * this loses are its variance, which is measured for the whole field. `weights` shares that out among the channels.
 */
export function slopes(f: FilterScope, weights?: Expression): Filtered {
  const { node } = f;
  let variance: Expression | undefined;
  return {
    mean: copyOf(node, { source: f.filtered(node.options.source as GraphNode).mean }),
    // It is measured only if something asks for it.
    get variance() {
      return (variance ??= named('variance', multiply(varianceInPixel(f), weights ?? 1 / channelsOf(node))));
    },
    final: true,
  };
}

/** The mean variance inside a pixel, summed over the channels. */
function varianceInPixel({ node, measure, footprint }: FilterScope): Expression {
  if (!measure) return 0;
  const change = measure.meanSquaredChange(node);
  // It is half the mean squared difference of two places in the pixel, which lie √2 times as far apart as one from the centre.
  const deviation = (width: number) => Math.sqrt(change(Math.SQRT2 * width) / 2);
  const far = deviation(FAR_FOOTPRINT / 1e6);
  const table: [number, number[]][] = [[0, [0]]];
  for (let [width, last] = [0.25 / (node.facts.cells || 1), 0]; last < far; width *= GROWTH) {
    last = Math.max(last, deviation(width));
    if (last > 0.95 * far || table.length === MOST_FOOTPRINTS) last = far;
    table.push([width, [last]]);
  }
  return square(lookUp(table, footprint));
}
