import { isParam, type Param, type ParamValues } from './field.js';
import type { Graph, GraphNode, NodeKind } from './kind.js';
import type { Option } from './option-types.js';
import { commonAxis, greatestDivisor, tiles } from './period.js';
import { inputEntries } from './walk.js';

/** The limit of an option that a clock may drive. It leaves room for `Date.now()`. */
export const CLOCK_LIMIT = 1e13;

/** The kinds of `defineNode`. What they do with the context is not known. */
export const customKinds = /* @__PURE__ */ new WeakSet<NodeKind>();

/**
 * Gives the change of an option that leaves its node's values as they are: 0 if any change does, Infinity if none does.
 * `axis` is the place in the option's list, or undefined if one number serves all axes. `scale` is what the nodes above
 * multiply the periods by, and is Infinity where lattices do not wrap.
 */
type PeriodRule<V> = (options: V, axis: number | undefined, scale: number) => number;

/** What an option can state for `wrapParams`. */
interface Rules {
  readonly period?: PeriodRule<GraphNode['options']>;
  readonly periodScale?: (options: GraphNode['options']) => number;
}

/** Marks a live option that only moves or animates its node, and states after what change the node repeats. */
export function periodic<O extends Option, V>(option: O, period: PeriodRule<V>): O {
  return { ...option, period };
}

export function isPeriodic(option: Option): boolean {
  return 'period' in option;
}

/** Marks an input whose periods its node multiplies: by a whole number, or by Infinity if it unwraps them. */
export function scalesPeriods<O extends Option, V>(input: O, periodScale: (options: V) => number): O {
  return { ...input, periodScale };
}

/** The least common multiple of periods, of which 0 is no demand. Infinity if there is none. */
export function sharedPeriod(periods: readonly number[]): number {
  return commonAxis(periods.map((period) => ({ period }))).period;
}

/**
 * Takes whole periods off the values of a graph's parameters, while they are still float64. The field stays the same,
 * but a clock that has run for a month keeps its precision as a float32 uniform.
 * Returns the values that changed, or undefined if none did.
 */
export function wrapParams({ nodes, params }: Omit<Graph, 'root'>): ParamValues | undefined {
  const uses = usesOfParams(nodes);
  const changed = [...params].flatMap(([name, { value }]) => {
    const before = [value].flat();
    const after = before.map((each, index) =>
      wrap(
        each,
        uses.filter((use) => use.given.param === name && use.index === index),
      ),
    );
    if (after.every((each, index) => each === before[index])) return [];
    return [[name, Array.isArray(value) ? after : after[0]] as const];
  });
  return changed.length ? Object.fromEntries(changed) : undefined;
}

/** One place where one number of a parameter is used, and its period there. */
interface Use {
  readonly given: Param<unknown>;
  readonly index: number;
  readonly period: number;
}

function wrap(value: number, uses: readonly Use[]): number {
  const period = sharedPeriod(uses.map((use) => use.period));
  if (!uses.length || period === Infinity) return value;
  // The value is brought towards 0 only as far as the parameter's own limits allow.
  const origin = uses.reduce(
    (nearest, { given: { min = -Infinity, max = Infinity } }) => Math.min(Math.max(nearest, min), max),
    0,
  );
  // Unlike a period such as 1/3, its multiple 1 is exact in floating point.
  const length = tiles(period) ? 1 : period;
  return Math.abs(value - origin) < length ? value : origin + ((value - origin) % length);
}

function usesOfParams(nodes: readonly GraphNode[]): Use[] {
  const scales = periodScales(nodes);
  return nodes.flatMap((node) =>
    Object.entries(node.live).flatMap(([name, written]) => {
      const { period: rule } = node.kind.options[name] as Rules;
      const usesIn = (given: unknown, axis?: number): Use[] => {
        if (Array.isArray(given)) return given.flatMap(usesIn);
        if (!isParam(given)) return [];
        const isList = Array.isArray(given.default);
        return [given.default].flat().map((_, index) => {
          const period = rule?.(node.options, isList ? index : axis, scales[node.id]) ?? Infinity;
          return { given, index, period: period && period / Math.abs(given.times ?? 1) };
        });
      };
      return usesIn(written);
    }),
  );
}

/** For each node, a common multiple of what its periods are multiplied by on all the ways that lead to it. */
function periodScales(nodes: readonly GraphNode[]): number[] {
  const scales = nodes.map(() => 1);
  for (const node of nodes.toReversed()) {
    for (const [name, input] of inputEntries(node)) {
      const { periodScale } = node.kind.options[name] as Rules;
      const own =
        node.kind.moves && customKinds.has(node.kind) ? Infinity : (periodScale?.(node.options) ?? 1);
      const [a, b] = [scales[input.id], scales[node.id] * own];
      scales[input.id] = a + b < Infinity ? (a / greatestDivisor(a, b)) * b : Infinity;
    }
  }
  return scales;
}
