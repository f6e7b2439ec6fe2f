import { vector } from '../glsl/terms.js';
import type { MeasurerOf, Moments } from '../graph/filter-scope.js';
import type { Filtered, FilterScope, GraphNode } from '../graph/kind.js';
import { subgraphOf } from '../graph/walk.js';
import { buildTape, runTape } from '../reference/tape.js';
import { calibrate } from './calibrate.js';
import { standIn } from './copy.js';
import { channelsOf, derivedFacts, derivedNode, type Expression } from './derived.js';
import { constant, numbers } from './expressions.js';
import { FAR_FOOTPRINT, footprintNode } from './footprint.js';
import { AREAS, createMeasurer } from './measure.js';

interface Entry {
  readonly filtered: Filtered;
  /** What the node settles on when all its detail has faded. Missing if a part of it is left unfiltered. */
  far?(): Moments;
}

/** The nodes that have been filtered with the statistics of one area. */
interface Area {
  readonly measurer: MeasurerOf<GraphNode>;
  readonly entries: Map<GraphNode, Entry>;
}

/**
 * Returns what filters the nodes of one graph. Each node's rule builds its mean and variance over a pixel from those
 * of its inputs, as new nodes. The GLSL emitter and the CPU reference then evaluate these like any others, in a context
 * that has a `footprint`.
 */
export function createFilter(): (root: GraphNode) => Filtered {
  const footprint = footprintNode();
  const [tile, plane, reseededArea] = [AREAS.tile, AREAS.plane, AREAS.reseeded].map((extent): Area => ({
    measurer: createMeasurer(extent),
    entries: new Map(),
  }));

  function visit(node: GraphNode, area: Area): Entry {
    let entry = area.entries.get(node);
    if (!entry) area.entries.set(node, (entry = applyRule(node, area)));
    return entry;
  }

  function applyRule(node: GraphNode, area: Area): Entry {
    const entryOf = (input: GraphNode, reseeded = false) => visit(input, reseeded ? reseededArea : area);
    let inputsSettle = true;
    const scope: FilterScope = {
      node,
      footprint,
      filtered(input, reseeded) {
        const { filtered, far } = entryOf(input, reseeded);
        inputsSettle &&= !!far;
        return filtered;
      },
      option: (read) => optionOf(node, read),
      measure: subgraphOf(node).some(({ kind, options }) => kind.needsGpu?.(options))
        ? undefined
        : area.measurer,
    };
    const rule = (f: FilterScope) =>
      node.facts.dimensions ? node.kind.filter?.(node.options, f) : { mean: node, variance: 0, final: true };

    const result = rule(scope);
    if (!result) return { filtered: { mean: node, variance: 0 } };
    if (!scope.measure || !inputsSettle) return { filtered: result };
    if (result.final) {
      let far: Moments | undefined;
      return { filtered: result, far: () => (far ??= farMoments(node, result)) };
    }

    // The same rule, given what its inputs settle on, tells what it makes of the node from far away.
    const settled = (input: GraphNode, reseeded?: boolean): Filtered => {
      const { mean, variance } = (entryOf(input, reseeded) as Required<Entry>).far();
      return { mean: standIn(input, numbers(mean)), variance: numbers(variance) };
    };
    const estimate = rule({ ...scope, footprint: constant([FAR_FOOTPRINT]), filtered: settled }) as Filtered;
    const { filtered, far } = calibrate(
      node,
      result,
      farMoments(node, estimate),
      scope.measure.statistics(node),
    );
    return { filtered: { ...result, ...filtered }, far: () => far };
  }

  return (root) => visit(root, root.facts.axes.some(({ seam }) => seam) ? plane : tile).filtered;
}

/** Numbers that are read from a node's options: constants, unless some of the options are live. */
function optionOf(node: GraphNode, read: Parameters<FilterScope['option']>[0]): Expression {
  const numbersIn = (values: GraphNode['options']) => [read(values)].flat() as number[];
  const atDefaults = numbersIn(node.options);
  if (!Object.keys(node.live).length) return numbers(atDefaults);
  return derivedNode(
    {
      type: 'option',
      glsl: (terms) => vector([read(terms)].flat()),
      sample(values, { out }) {
        const current = numbersIn(values);
        return () => out.set(current);
      },
    },
    derivedFacts(atDefaults.length),
    node,
  );
}

/** The numbers that a filtered node gives from far away, where they no longer depend on the point. */
function farMoments(node: GraphNode, filtered: Filtered): Moments {
  const context = { footprint: { width: Float64Array.of(FAR_FOOTPRINT), zoom: 1 } };
  const [mean, variance] = [filtered.mean, filtered.variance].map((part) => {
    const tape = buildTape(standIn(node, part), { context });
    runTape(tape);
    return Array.from(tape.value.subarray(0, channelsOf(node)));
  });
  return { mean, variance };
}
