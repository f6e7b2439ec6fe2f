import type { GraphNode } from '../../graph/kind.js';
import type { absNode } from '../../nodes/math/abs.js';
import type { addNode } from '../../nodes/math/arithmetic.js';
import type { clampNode } from '../../nodes/math/clamp.js';
import type { constantNode } from '../../nodes/math/constant.js';
import { smoothMin, type minNode } from '../../nodes/math/extremes.js';
import type { mixNode } from '../../nodes/math/mix.js';
import type { powNode } from '../../nodes/math/pow.js';
import { line, type remapNode } from '../../nodes/math/remap.js';
import type { sineNode } from '../../nodes/math/sine.js';
import type { smoothstepNode } from '../../nodes/math/smoothstep.js';
import { terraceNode } from '../../nodes/math/terrace.js';
import { staged, type BatchScope, type Kernel, type Samples, type Result } from './batch.js';
import { absolute, blend, eased, limited, mapped, power, product, sineOfTurns } from './operations.js';
import { constantSamples, weightedSum } from './sums.js';

type Unary = (x: number) => number;

export const constant: Kernel<typeof constantNode> = ({ value }, s) => ({
  value: [value].flat().map((each) => constantSamples(s, each)),
});

export const add: Kernel<typeof addNode> = (options, s) =>
  perChannel(s, [options.source, options.with], (lanes) =>
    weightedSum(
      s,
      lanes.map((lane) => [lane, 1]),
    ),
  );

export const subtract: Kernel<typeof addNode> = (options, s) =>
  perChannel(s, [options.source, options.with], (lanes) =>
    weightedSum(
      s,
      lanes.map((lane, i) => [lane, i ? -1 : 1]),
    ),
  );

export const multiply: Kernel<typeof addNode> = (options, s) =>
  perChannel(s, [options.source, options.with], ([a, b]) => product(s, a, b));

export const mix: Kernel<typeof mixNode> = (options, s) =>
  perChannel(s, [options.source, options.with, options.by], ([a, b, t]) => blend(s, a, b, t));

export const abs: Kernel<typeof absNode> = ({ source }, s) =>
  perChannel(s, [source], ([a]) => absolute(s, a));

export const pow: Kernel<typeof powNode> = ({ source, exponent }, s) =>
  perChannel(s, [source], ([a]) => power(s, a, exponent));

export const clamp: Kernel<typeof clampNode> = (options, s) =>
  perChannel(s, [options.source], ([a]) => limited(s, a, options.min, options.max));

export const remap: Kernel<typeof remapNode> = (options, s) =>
  perChannel(s, [options.source], ([a], channel) => {
    const [start, gain] = line(options, channel) as number[];
    return weightedSum(s, [[weightedSum(s, [[a, 1]], -start), gain]], options.to[0]);
  });

export const smoothstep: Kernel<typeof smoothstepNode> = ({ source, from, to }, s) =>
  perChannel(s, [source], ([a]) => eased(s, a, from, to));

export const sine: Kernel<typeof sineNode> = ({ source, frequency, phase }, s) =>
  perChannel(s, [source], ([a]) =>
    sineOfTurns(s, weightedSum(s, [[a, frequency]], (phase + s.context.phase) % 1)),
  );

export const terrace: Kernel<typeof terraceNode> = (options, s) =>
  perChannel(s, [options.source], ([a], c) =>
    mapped(s, a, terraceNode.pointwise.apply(options, c, s.context) as Unary),
  );

export const min: Kernel<typeof minNode> = (options, s) => extreme(options, s, 1);
export const max: Kernel<typeof minNode> = (options, s) => extreme(options, s, -1);

/** The minimum, or with a `sign` of −1 the maximum. */
function extreme(
  { source, with: other, smooth }: Parameters<typeof min>[0],
  s: BatchScope,
  sign: number,
): Result {
  return perChannel(s, [source, other], ([a, b]) =>
    staged(s, (out) => {
      for (let i = 0; i < out.length; i++) out[i] = sign * smoothMin(sign * a[i], sign * b[i], smooth);
    }),
  );
}

/** Works on each channel by itself. An input with one channel serves them all. */
function perChannel(
  s: BatchScope,
  inputs: GraphNode[],
  make: (lanes: Samples[], channel: number) => Samples,
): Result {
  const values = inputs.map((input) => s.value(input));
  const lanesOf = (channel: number) => values.map((lanes) => lanes[channel] ?? lanes[0]);
  return { value: s.facts.ranges.map((_, channel) => make(lanesOf(channel), channel)) };
}
