import type { GlslFrame } from '../../graph/glsl-scope.js';
import type { GlslScope, GraphNode, NodeKind } from '../../graph/kind.js';
import { unrolls } from '../body.js';
import { readsNearby, type TangentPlan } from './plan.js';
import { type Reading, readTangent } from './tangent.js';

/**
 * A tangent that is taken inside a loop is out of scope after it, so short loops are written out, up to this many
 * copies of their body. That is enough for the axes of a warp, and for those of a 2D warp that displaces another.
 */
const MOST_COPIES = 4;

/** Two versions of one node. `centre` must be emitted first, in a scope that lasts while `nearby` is emitted. */
export interface Split {
  /** Gives the node's value, and takes the tangents of the noises below it on the way. */
  readonly centre: GraphNode;
  /** Gives its value at a point close to that one. It runs the same GLSL, with the tangents in place of the noises. */
  readonly nearby: GraphNode;
}

/** Gives the value of an input. `copies` counts how many times the loops around this call are written out. */
type Read = (input: GraphNode, frame: GlslFrame, copies: number) => string;

export function split(node: GraphNode, plan: TangentPlan, copies = 1): Split {
  if (!readsNearby(node)) return { centre: node, nearby: node };
  // A node may read one input several times, and does so in the same order at every point.
  const readings: { readonly id: number; readonly reading: Reading }[] = [];
  const atCentre =
    (g: GlslScope): Read =>
    (input, frame, copiesHere) => {
      const reading = plan.replaces(input)
        ? readTangent(input, g, frame)
        : readSplit(split(input, plan, copiesHere), g, frame);
      readings.push({ id: input.id, reading });
      return reading.value;
    };
  const nearCentre = (g: GlslScope): Read => {
    const remaining = [...readings];
    return (input, frame) => {
      const index = remaining.findIndex(({ id }) => id === input.id);
      // There is no reading if the value at the centre was already known from another parent.
      return index < 0 ? g.value(input, frame) : remaining.splice(index, 1)[0].reading.nearby(g, frame);
    };
  };
  return {
    centre: withReader(node, atCentre, plan, copies),
    nearby: withReader(node, nearCentre, plan, copies),
  };
}

function readSplit({ centre, nearby }: Split, g: GlslScope, frame: GlslFrame): Reading {
  return { value: g.value(centre, frame), nearby: (scope, there) => scope.value(nearby, there) };
}

/** The same node, which gets the values of its inputs from a reader, except inside a loop that is not written out. */
function withReader(
  node: GraphNode,
  readerFor: (g: GlslScope) => Read,
  plan: TangentPlan,
  copies: number,
): GraphNode {
  const glsl: NodeKind['glsl'] = (terms, g) => {
    const read = readerFor(g);
    let copiesHere = copies;
    let inLoop = false;
    return node.kind.glsl(terms, {
      ...g,
      value: (input, frame = g.at(1)) => (inLoop ? g.value(input, frame) : read(input, frame, copiesHere)),
      each(count, cost, pass) {
        const outside = [copiesHere, inLoop] as const;
        copiesHere *= count;
        if (unrolls(count, cost) || (copiesHere <= MOST_COPIES && plan.replacesBelow(node))) {
          for (let i = 0; i < count; i++) pass((_, choices) => choices[i]);
        } else {
          inLoop = true;
          g.each(count, cost, pass);
        }
        [copiesHere, inLoop] = outside;
      },
    });
  };
  return { ...node, kind: { ...node.kind, glsl } };
}
