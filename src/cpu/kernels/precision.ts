// Noise can be worked out in float32, twice as many points to a register, where its rounding stays small in the result.
import type { GraphNode } from '../../graph/kind.js';
import { spread } from '../../graph/options.js';
import { inputEntries } from '../../graph/walk.js';
import type { rampNode } from '../../nodes/color/ramp.js';
import { recolorMatrix, type recolorNode } from '../../nodes/color/recolor.js';
import { placeStops, type Stop } from '../../nodes/color/stops.js';
import type { warpNode } from '../../nodes/domain/warp.js';
import type { PointwiseNode } from '../../nodes/math/pointwise.js';
import { nodeTypeOf } from '../../nodes/registry.js';
import type { Precision } from '../simd/code.js';
import type { OptionsOf } from './batch.js';

/** In float32 a noise is off by less than 6e-7, so this much of that stays within the tolerance of 1e-5. */
const MOST_MAGNIFICATION = 16;

const NOISES = ['value', 'perlin', 'surflet', 'simplex', 'voronoi'];
/** The nodes that hand on the errors of their inputs as they are. */
const CARRIERS = ['transform', 'variant', 'mirror', 'repeat', 'pack', 'min', 'max'];

/**
 * The precision of each node. The noises whose rounding is magnified least get float32, as long as their errors
 * together stay small in every root. Steps, derivatives and unknown nodes rule it out for what lies under them.
 */
export function precisionsFor(roots: readonly GraphNode[]): (node: GraphNode) => Precision {
  const known = new Map<GraphNode, Errors>();
  const errorsOf = (node: GraphNode): Errors => {
    if (!known.has(node))
      known.set(
        node,
        errors(
          node,
          inputEntries(node).map(([, input]) => errorsOf(input)),
        ),
      );
    return known.get(node) as Errors;
  };
  const inRoots = roots.map(errorsOf);
  const worst = (noise: GraphNode) => Math.max(...inRoots.map((each) => each.get(noise) ?? 0));
  const noises = [...known.keys()].filter(({ kind }) => NOISES.includes(kind.type));

  const rounded = new Set<GraphNode>();
  const totals = inRoots.map(() => 0);
  for (const noise of noises.filter((each) => worst(each) < Infinity).sort((a, b) => worst(a) - worst(b))) {
    inRoots.forEach((each, k) => (totals[k] += each.get(noise) ?? 0));
    if (totals.some((total) => total > MOST_MAGNIFICATION)) break;
    rounded.add(noise);
  }
  // A fractal may work out its source itself.
  return (node) => ([...errorsOf(node).keys()].every((noise) => rounded.has(noise)) ? 'float32' : 'float64');
}

/** For each noise under a node, a bound on how many times the node magnifies its error. */
type Errors = ReadonlyMap<GraphNode, number>;

function errors(node: GraphNode, inputs: readonly Errors[]): Errors {
  if (NOISES.includes(node.kind.type)) return new Map([[node, 1]]);
  if (inputs.every(({ size }) => !size)) return new Map();
  const gains = CARRIERS.includes(node.kind.type) ? inputs.map(() => 1) : gainsOf(node);
  const all = new Map<GraphNode, number>();
  inputs.forEach((input, k) => {
    const gain = gains[k] ?? Infinity;
    for (const [noise, error] of input) {
      // Zero times infinity is no bound.
      const total = (all.get(noise) ?? 0) + error * gain;
      all.set(noise, Number.isNaN(total) ? Infinity : total);
    }
  });
  return all;
}

/** For each input, how much a node can magnify a change of it. */
function gainsOf(node: GraphNode): readonly number[] {
  const { kind, options } = node;
  switch (kind.type) {
    case 'fbm':
    case 'turbulence':
    case 'ridged':
      return options.slope || options.combine !== 'add' ? [] : [Number(options.sharpness ?? 1)];
    case 'warp': {
      const { source, amount } = options as OptionsOf<typeof warpNode>;
      const reach = spread(amount, source.facts.dimensions || 1).reduce(
        (total, each) => total + Math.abs(each),
        0,
      );
      return [1, reach * source.facts.steepness];
    }
    case 'ramp': {
      const { source, stops, from = source.declared[0] } = options as OptionsOf<typeof rampNode>;
      const placed = placeStops(stops) as Stop[];
      const slopes = placed
        .slice(1)
        .flatMap(({ position, color }, i) =>
          color.map((each, c) => Math.abs((each - placed[i].color[c]) / (position - placed[i].position))),
        );
      return [Math.max(0, ...slopes) / Math.abs(from[1] - from[0])];
    }
    case 'recolor': {
      const rows = recolorMatrix(options as OptionsOf<typeof recolorNode>);
      return [Math.max(1, ...rows.map((row) => row.reduce((total, each) => total + Math.abs(each), 0)))];
    }
  }
  const { pointwise } = nodeTypeOf(kind.type) as Partial<PointwiseNode>;
  return (
    pointwise?.gains(
      options,
      inputEntries(node).map(([, input]) => input.facts),
    ) ?? []
  );
}
