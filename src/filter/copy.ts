import { float, product, vectorType } from '../glsl/terms.js';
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
  return derivedNode({ type: original.kind.type, glsl, sample }, original.facts, {
    ...original,
    standsIn: true,
  });
}

/** The same for the variance of `original`. It is plain data, which no node turns like normals or limits to their range. */
export function varianceStandIn(original: GraphNode, variance: Expression): GraphNode {
  const node = standIn(original, variance);
  const declared = original.declared.map(() => [0, LIMITS.value] as const);
  return {
    ...node,
    kind: { ...node.kind, type: 'variance' },
    facts: { ...node.facts, content: 'data' },
    declared,
  };
}

/** A copy of a node with other inputs. */
export function copyOf(node: GraphNode, changes: Readonly<Record<string, Expression>>): GraphNode {
  const { kind } = node;
  const inputs = Object.fromEntries(
    Object.entries(changes).map(([name, value]) => [name, standIn(node.options[name] as GraphNode, value)]),
  );
  return derivedNode(
    {
      type: kind.type,
      glsl: (terms, g) => kind.glsl({ ...terms, ...inputs }, g),
      sample: (values, s) => kind.sample({ ...values, ...inputs }, s),
    },
    node.facts,
    node,
  );
}
