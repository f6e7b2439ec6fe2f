import type { MeasurerOf } from '../../graph/filter-scope.js';
import type { Filtered, FilterScope, GraphNode } from '../../graph/kind.js';
import { derivedNode, type Expression } from '../derived.js';
import { add, numbers } from '../expressions.js';
import { lookUp } from '../table.js';
import { fades } from './fades.js';

/** A live option that spans at most this much is taken to be a share or a size in cells, and is measured all along. */
const WIDEST_OPTION = 4;
const STEPS = 10;

/** Like `fades`, for a node whose mean depends on options that may be live, such as a dot's radius. */
export function fadesLive(options: unknown, f: FilterScope): Filtered | undefined {
  return f.measure && fades(options, f, liveMean(f, f.measure));
}

/** A node's mean. It follows each live option as if the others were at their defaults. */
export function liveMean({ node, option }: FilterScope, measure: MeasurerOf<GraphNode>): Expression {
  return Object.keys(node.live).reduce(
    (total, name) => {
      const { min = 0, max = Infinity } = node.kind.options[name];
      const usual = node.options[name];
      if (typeof usual !== 'number' || max - min > WIDEST_OPTION) return total;

      const steps = Array.from({ length: STEPS + 1 }, (_, i) => min + ((max - min) * i) / STEPS);
      const places = [...steps.filter((x) => Math.abs(x - usual) > 1e-6), usual].sort((a, b) => a - b);
      const means = places.map((x) => {
        const changed = derivedNode(node.kind, node.facts, {
          ...node,
          options: { ...node.options, [name]: x },
        });
        return measure.statistics(changed, 1 / places.length).mean;
      });
      const base = means[places.indexOf(usual)];
      const changes = places.map(
        (x, i) => [x, means[i].map((value, channel) => value - base[channel])] as const,
      );
      return add(
        total,
        lookUp(
          changes,
          option((terms) => terms[name] as number),
        ),
      );
    },
    numbers(measure.statistics(node).mean),
  );
}
