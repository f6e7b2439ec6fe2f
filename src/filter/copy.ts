import { float, product, vectorType } from '../glsl/terms.js';
import type { Facts } from '../graph/facts.js';
import type { CpuScope, GlslScope, GraphNode } from '../graph/kind.js';
import { LIMITS } from '../graph/limits.js';
import { channelsOf, derivedNode, type Expression } from './derived.js';
import { toNode } from './expressions.js';

/** A gradient that is a multiple of another node's. */
export interface ScaledGradient {
  readonly of: GraphNode;
  readonly times: Expression;
}

/** `value`, with the facts of `original`, so that it can take that node's place as an input. */
export function standIn(original: GraphNode, value: Expression, gradient?: ScaledGradient): GraphNode {
  const source = toNode(value);
  if (source.facts === original.facts && !gradient) return source;
  const channels = channelsOf(original);
  const widens = channelsOf(source) < channels;
  const [slopeSource, factor] = [gradient?.of ?? source, toNode(gradient?.times ?? 1)];

  const glsl = (_: unknown, g: GlslScope) => {
    // The gradient is asked for first, so that one call gives the value too.
    const slope = g.wantsGradient ? g.withGradient(slopeSource).gradient : '';
    const result = widens ? `${vectorType(channels)}(${g.value(source)})` : g.value(source);
    if (!slope) return result;
    const times = g.value(factor);
    return { value: result, gradient: times === '1.0' ? slope : float(product(slope, times)) };
  };
  const sample = (_: unknown, s: CpuScope) => {
    const slope = s.slope && s.withGradient(slopeSource).gradient;
    const times = s.slope && s.value(factor);
    const result = s.value(source);
    return () => {
      for (let i = 0; i < channels; i++) s.out[i] = result[widens ? 0 : i];
      if (s.slope && slope && times) for (let i = 0; i < 4; i++) s.slope[i] = slope[i] * times[0];
    };
  };
  return derivedNode({ type: original.kind.type, glsl, sample }, original.facts, original);
}

/** The same for the variance of `original`. It is plain data, which no node turns like normals or limits to their range. */
export function varianceStandIn(original: GraphNode, variance: Expression): GraphNode {
  const node = standIn(original, variance);
  const declared = original.declared.map(() => [0, LIMITS.value] as const);
  return { ...node, kind: { ...node.kind, type: 'variance' }, facts: asData(node.facts), declared };
}

export interface CopyOptions {
  /** The footprint with which `source` is sampled. It is worked out at the node's own point. */
  readonly footprint?: Expression;
  /** Whether the new `source` is a variance. */
  readonly ofVariances?: boolean;
}

/** A copy of a node with other inputs, or with other values for options that may be live. */
export function copyOf(
  node: GraphNode,
  changes: Readonly<Record<string, Expression>>,
  { footprint, ofVariances }: CopyOptions = {},
): GraphNode {
  const { kind } = node;
  const inputs: Record<string, GraphNode> = {};
  const options: [string, GraphNode][] = [];
  for (const [name, value] of Object.entries(changes)) {
    const replace = ofVariances && name === 'source' ? varianceStandIn : standIn;
    // Each input becomes an object of its own, which tells `source` from another input that equals it.
    if (kind.options[name].kind === 'field')
      inputs[name] = { ...replace(node.options[name] as GraphNode, value) };
    else options.push([name, toNode(value)]);
  }
  const width = footprint === undefined ? undefined : toNode(footprint);

  const glsl = (terms: GraphNode['options'], g: GlslScope) => {
    const changed = Object.fromEntries(options.map(([name, value]) => [name, g.value(value)]));
    const scope = width ? withFootprint(g, g.at(1), inputs.source, g.value(width)) : g;
    return kind.glsl({ ...terms, ...inputs, ...changed }, scope);
  };
  const sample = (values: GraphNode['options'], s: CpuScope) => {
    const scope = width ? withFootprint(s, s.at(), inputs.source, s.value(width)) : s;
    const current: Record<string, unknown> = { ...values, ...inputs };
    let step = kind.sample(current, scope);
    if (!options.length) return step;
    // A reference reads its options when its step is made, so the step is made anew whenever they change.
    const results = options.map(([name, value]) => [name, s.value(value)] as const);
    return () => {
      if (results.some(([name, value]) => current[name] !== value[0])) {
        for (const [name, value] of results) current[name] = value[0];
        step = kind.sample(current, scope);
      }
      step();
    };
  };
  return derivedNode({ type: kind.type, glsl, sample }, ofVariances ? asData(node.facts) : node.facts, node);
}

function asData(facts: Facts): Facts {
  return { ...facts, content: 'data' };
}

interface Sampling<Frame> {
  value(node: GraphNode, frame?: Frame): unknown;
  withGradient(node: GraphNode, frame?: Frame): unknown;
}

/** A scope, of either back end, that samples `source` with a footprint of this width. */
function withFootprint<Frame extends { readonly context: object }, Scope extends Sampling<Frame>>(
  scope: Scope,
  here: Frame,
  source: GraphNode,
  width: string | Float64Array,
): Scope {
  const frameFor = (node: GraphNode, frame = here): Frame =>
    node === source ? { ...frame, context: { ...frame.context, footprint: { width, zoom: 1 } } } : frame;
  return {
    ...scope,
    value: (node, frame) => scope.value(node, frameFor(node, frame)),
    withGradient: (node, frame) => scope.withGradient(node, frameFor(node, frame)),
  };
}
