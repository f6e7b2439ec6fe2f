import { weightsOf, type channelNode } from '../../nodes/color/channel.js';
import { linearColor } from '../../nodes/color/color-option.js';
import type { colorNode } from '../../nodes/color/color.js';
import { partsOf, type packNode } from '../../nodes/color/pack.js';
import type { rampNode } from '../../nodes/color/ramp.js';
import { placeStops, type Stop } from '../../nodes/color/stops.js';
import { rise } from '../../nodes/math/rise.js';
import { newLanes, type Kernel } from './batch.js';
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

/** Mixes only the two stops around each value. */
export const ramp: Kernel<typeof rampNode> = ({ source, stops, from = source.declared[0] }, s) => {
  const placed = placeStops(stops) as Stop[];
  const last = placed.length - 1;
  // Live positions may be out of order.
  if (placed.some(({ position }, i) => position < placed[i - 1]?.position)) return undefined;
  const positions = Float64Array.from(placed, ({ position }) => position);
  const colors = Float64Array.from(placed.flatMap((stop) => stop.color));
  const [low, high] = from;
  const [values] = s.value(source);
  const out = newLanes(s, s.facts.ranges.length);
  s.add(() => {
    const channels = out.length;
    for (let i = 0; i < values.length; i++) {
      const t = rise(values[i], low, high);
      let before = 0;
      while (before + 1 < last && t >= positions[before + 1]) before++;
      const after = Math.min(before + 1, last);
      const share = rise(t, positions[before], positions[after]);
      for (let c = 0; c < channels; c++) {
        const start = colors[before * channels + c];
        out[c][i] = start + (colors[after * channels + c] - start) * share;
      }
    }
  });
  return { value: out };
};
