import { weightsOf, type channelNode } from '../../nodes/color/channel.js';
import { linearColor } from '../../nodes/color/color-option.js';
import type { colorNode } from '../../nodes/color/color.js';
import { partsOf, type packNode } from '../../nodes/color/pack.js';
import type { rampNode } from '../../nodes/color/ramp.js';
import { recolorMatrix, type recolorNode } from '../../nodes/color/recolor.js';
import { placeStops, type Stop } from '../../nodes/color/stops.js';
import type { Kernel } from './batch.js';
import { clamp, linearStep } from './math.loops.js';
import { constantSamples, weightedSum, plus } from './operations.js';
import { compute } from './stages.js';

export const color: Kernel<typeof colorNode> = ({ value }, s) => ({
  value: linearColor(value).map((each) => constantSamples(s, each)),
});

export const pack: Kernel<typeof packNode> = (options, s) => ({
  value: partsOf(options).flatMap((part) => s.value(part)),
});

export const channel: Kernel<typeof channelNode> = (options, s) => ({
  value: [weightedSum(s, s.value(options.source), weightsOf(options))],
});

export const recolor: Kernel<typeof recolorNode> = (options, s) => {
  const source = s.value(options.source);
  const rgb = recolorMatrix(options).map((row) =>
    compute(s, clamp, { x: weightedSum(s, source, row), low: 0, high: Infinity }),
  );
  return { value: [...rgb, ...source.slice(3)] };
};

/** Each stop gets a weight: how far the value has risen towards it, less how far it has gone on to the next. */
export const ramp: Kernel<typeof rampNode> = ({ source, stops, from = source.declared[0] }, s) => {
  const placed = placeStops(stops) as Stop[];
  // Live positions may be out of order.
  if (placed.some(({ position }, i) => position < placed[i - 1]?.position)) return undefined;
  const x = compute(s, linearStep, { x: s.value(source)[0], low: from[0], high: from[1] });
  const rises = placed.map(({ position }, i) =>
    i ? compute(s, linearStep, { x, low: placed[i - 1].position, high: position }) : constantSamples(s, 1),
  );
  const weights = rises.map((rise, i) => plus(s, rise, rises[i + 1] ?? s.zeros, -1));
  return {
    value: s.facts.ranges.map((_, c) =>
      weightedSum(
        s,
        weights,
        placed.map((stop) => stop.color[c]),
      ),
    ),
  };
};
