import type { Filtered, FilterScope, GraphNode } from '../../graph/kind.js';
import { standIn, varianceStandIn } from '../copy.js';
import { derivedNode, type Expression } from '../derived.js';
import { multiply, toNode } from '../expressions.js';

interface Move {
  /** How many times as small the source's features become. */
  readonly stretch?: number;
  /** The footprint with which the source is read, worked out at the node's own point. By default it follows `stretch`. */
  readonly footprint?: Expression;
  /** What replaces the node's other inputs. By default they are left unfiltered. */
  readonly others?: Readonly<Record<string, GraphNode>>;
  /** Whether the source is measured over all its seeds, and not over one tile. */
  readonly reseeded?: boolean;
}

/** The rule of a node that gives the value of its `source` at another point, or in another context. */
export function moved(f: FilterScope, move: Move = {}): Filtered {
  const { node } = f;
  const { stretch = 1, footprint = multiply(f.footprint, stretch), others, reseeded } = move;
  const original = node.options.source as GraphNode;
  const { mean, variance, patches } = f.filtered(original, reseeded);

  /** The node with another source. A copy of that is told from any other input that equals it. */
  const reading = (source: GraphNode, facts = node.facts) => {
    const inputs = { ...others, source: { ...source } };
    const width = toNode(footprint);
    return derivedNode(
      {
        type: node.kind.type,
        glsl: (terms, g) =>
          node.kind.glsl({ ...terms, ...inputs }, withFootprint(g, g.at(1), inputs.source, g.value(width))),
        sample: (values, s) =>
          node.kind.sample({ ...values, ...inputs }, withFootprint(s, s.at(), inputs.source, s.value(width))),
      },
      facts,
      node,
    );
  };
  return {
    mean: reading(standIn(original, mean)),
    variance: variance && reading(varianceStandIn(original, variance), { ...node.facts, content: 'data' }),
    patches: patches && { value: reading(patches.value), size: patches.size / stretch },
  };
}

/** The rule of a node that multiplies the coordinates by a matrix. The pixel stays square, with the root mean square of its new sides. */
export function stretched(f: FilterScope, matrix: readonly (readonly number[])[]): Filtered {
  return moved(f, { stretch: Math.hypot(...matrix.flat()) / Math.sqrt(matrix.length) });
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
