import { weightsOf, type channelNode } from '../../nodes/color/channel.js';
import { linearColor } from '../../nodes/color/color-option.js';
import type { colorNode } from '../../nodes/color/color.js';
import { partsOf, type packNode } from '../../nodes/color/pack.js';
import type { rampNode } from '../../nodes/color/ramp.js';
import { placeStops, type Stop } from '../../nodes/color/stops.js';
import type { Kernel } from './batch.js';
import { rising } from './operations.js';
import { constantLane, weightedSum } from './sums.js';

export const color: Kernel<typeof colorNode> = ({ value }, s) => ({
  value: linearColor(value).map((each) => constantLane(s, each)),
});

export const pack: Kernel<typeof packNode> = (options, s) => ({
  value: partsOf(options).flatMap((part) => s.value(part)),
});

export const channel: Kernel<typeof channelNode> = (options, s) => {
  const lanes = s.value(options.source);
  return {
    value: [
      weightedSum(
        s,
        weightsOf(options).map((weight, i) => [lanes[i], weight]),
      ),
    ],
  };
};

/** Each stop gets a weight: how far the value has risen towards it, less how far it has gone on to the next. */
export const ramp: Kernel<typeof rampNode> = ({ source, stops, from = source.declared[0] }, s) => {
  const placed = placeStops(stops) as Stop[];
  // Live positions may be out of order.
  if (placed.some(({ position }, i) => position < placed[i - 1]?.position)) return undefined;
  const t = rising(s, s.value(source)[0], from[0], from[1]);
  const rises = placed.map(({ position }, i) =>
    i ? rising(s, t, placed[i - 1].position, position) : constantLane(s, 1),
  );
  const weights = rises.map((rise, i) =>
    weightedSum(s, [
      [rise, 1],
      [rises[i + 1] ?? s.zeros, -1],
    ]),
  );
  return {
    value: s.facts.ranges.map((_, c) =>
      weightedSum(
        s,
        placed.map((stop, i) => [weights[i], stop.color[c]]),
      ),
    ),
  };
};
