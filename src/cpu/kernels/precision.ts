// Noise can be worked out in float32, twice as many points to a register, where its rounding stays small in the result.
import type { GraphNode } from '../../graph/kind.js';
import { spread } from '../../graph/options.js';
import { inputEntries } from '../../graph/walk.js';
import type { rampNode } from '../../nodes/color/ramp.js';
import { placeStops, type Stop } from '../../nodes/color/stops.js';
import type { warpNode } from '../../nodes/domain/warp.js';
import type { PointwiseNode } from '../../nodes/math/pointwise.js';
import { nodeTypeOf } from '../../nodes/registry.js';
import type { Precision } from '../simd/code.js';
import type { OptionsOf } from './batch.js';

/** In float32 a noise is off by less than 6e-7, so this much of that stays within the tolerance of 1e-5. */
const MOST_MAGNIFICATION = 16;

/** The nodes whose error is at most that of their worst input. */
const CARRIERS = ['transform', 'variant', 'mirror', 'repeat', 'pack', 'min', 'max'];

/** float32 if no root magnifies the rounding of its noises much. Steps, derivatives and unknown nodes rule it out. */
export function precisionFor(roots: readonly GraphNode[]): Precision {
  const known = new Map<GraphNode, number>();
  const magnificationOf = (node: GraphNode): number => {
    if (!known.has(node))
      known.set(
        node,
        magnification(
          node,
          inputEntries(node).map(([, input]) => magnificationOf(input)),
        ),
      );
    return known.get(node) as number;
  };
  return roots.every((root) => magnificationOf(root) <= MOST_MAGNIFICATION) ? 'float32' : 'float64';
}

/** A bound on a node's error, in units of the error of one noise, given those of its inputs. */
function magnification(node: GraphNode, inputs: readonly number[]): number {
  const { kind } = node;
  if (['value', 'perlin', 'surflet', 'simplex', 'voronoi'].includes(kind.type)) return 1;
  const worst = Math.max(0, ...inputs);
  if (worst === 0 || worst === Infinity || CARRIERS.includes(kind.type)) return worst;
  const gains = gainsOf(node);
  return inputs.reduce((total, input, k) => total + (input && input * (gains[k] ?? Infinity)), 0);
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
      const positions = (placeStops(stops) as Stop[]).map(({ position }) => position);
      const gaps = positions.slice(1).map((position, i) => Math.abs(position - positions[i]));
      return [1 / (Math.min(...gaps) * Math.abs(from[1] - from[0]))];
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
