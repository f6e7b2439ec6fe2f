import type { GraphNode } from '../../graph/kind.js';
import type { Options, Values } from '../../graph/option-types.js';
import { levelsNode } from '../../nodes/color/levels.js';
import type { absNode } from '../../nodes/math/abs.js';
import type { addNode } from '../../nodes/math/arithmetic.js';
import type { clampNode } from '../../nodes/math/clamp.js';
import type { constantNode } from '../../nodes/math/constant.js';
import type { minNode } from '../../nodes/math/extremes.js';
import type { mixNode } from '../../nodes/math/mix.js';
import type { PointwiseNode } from '../../nodes/math/pointwise.js';
import type { powNode } from '../../nodes/math/pow.js';
import { line, type remapNode } from '../../nodes/math/remap.js';
import type { sineNode } from '../../nodes/math/sine.js';
import type { smoothstepNode } from '../../nodes/math/smoothstep.js';
import { terraceNode } from '../../nodes/math/terrace.js';
import type { BatchScope, Kernel, OptionsOf, Result, Samples } from './batch.js';
import * as loops from './math.loops.js';
import { constantSamples, plus, power, product, scaled } from './operations.js';
import { compute, mapped } from './stages.js';

export const constant: Kernel<typeof constantNode> = ({ value }, s) => ({
  value: [value].flat().map((each) => constantSamples(s, each)),
});

export const add: Kernel<typeof addNode> = (options, s) =>
  perChannel(s, [options.source, options.with], ([a, b]) => plus(s, a, b));

export const subtract: Kernel<typeof addNode> = (options, s) =>
  perChannel(s, [options.source, options.with], ([a, b]) => plus(s, a, b, -1));

export const multiply: Kernel<typeof addNode> = (options, s) =>
  perChannel(s, [options.source, options.with], ([a, b]) => product(s, a, b));

export const mix: Kernel<typeof mixNode> = (options, s) =>
  perChannel(s, [options.source, options.with, options.by], ([a, b, t]) =>
    compute(s, loops.mix, { a, b, t }),
  );

export const min: Kernel<typeof minNode> = (options, s) => extreme(options, s, 1);

export const max: Kernel<typeof minNode> = (options, s) => extreme(options, s, -1);

export const abs: Kernel<typeof absNode> = ({ source }, s) =>
  perChannel(s, [source], ([x]) => compute(s, loops.abs, { x }));

export const pow: Kernel<typeof powNode> = ({ source, exponent }, s) =>
  perChannel(s, [source], ([x]) => power(s, x, exponent));

export const clamp: Kernel<typeof clampNode> = ({ source, min: low, max: high }, s) =>
  perChannel(s, [source], ([x]) => compute(s, loops.clamp, { x, low, high }));

export const remap: Kernel<typeof remapNode> = (options, s) =>
  perChannel(s, [options.source], ([x], channel) => {
    const [start, gain] = line(options, channel) as number[];
    return scaled(s, scaled(s, x, 1, -start), gain, options.to[0]);
  });

export const smoothstep: Kernel<typeof smoothstepNode> = ({ source, from: low, to: high }, s) =>
  perChannel(s, [source], ([x]) => compute(s, loops.smoothstep, { x, low, high }));

export const sine: Kernel<typeof sineNode> = ({ source, frequency, phase }, s) =>
  perChannel(s, [source], ([x]) =>
    compute(s, loops.sineOfTurns, { x: scaled(s, x, frequency, (phase + s.context.phase) % 1) }),
  );

export const terrace: Kernel<typeof terraceNode> = (options, s) => byReference(terraceNode, options, s);

export const levels: Kernel<typeof levelsNode> = (options, s) => byReference(levelsNode, options, s);

/** A pointwise node with one input, by its reference's own function. */
function byReference<O extends Options>(
  { pointwise }: PointwiseNode<O>,
  options: Values<O>,
  s: BatchScope,
): Result {
  return perChannel(s, [options.source as GraphNode], ([x], channel) =>
    mapped(s, x, pointwise.apply(options, channel, s.context) as (x: number) => number),
  );
}

/** The minimum, or with a `sign` of −1 the maximum. */
function extreme(options: OptionsOf<typeof minNode>, s: BatchScope, sign: number): Result {
  return perChannel(s, [options.source, options.with], ([a, b]) =>
    compute(s, loops.smoothMin, { a, b, width: options.smooth, sign }),
  );
}

/** Works on each channel by itself. An input with one channel serves them all. */
function perChannel(
  s: BatchScope,
  inputs: GraphNode[],
  make: (inputs: Samples[], channel: number) => Samples,
): Result {
  const values = inputs.map((input) => s.value(input));
  const inputsOf = (channel: number) => values.map((channels) => channels[channel] ?? channels[0]);
  return { value: s.facts.ranges.map((_, channel) => make(inputsOf(channel), channel)) };
}
