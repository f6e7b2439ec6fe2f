import { weightsOf, type channelNode } from '../../nodes/color/channel.js';
import { linearColor } from '../../nodes/color/color-option.js';
import type { colorNode } from '../../nodes/color/color.js';
import { partsOf, type packNode } from '../../nodes/color/pack.js';
import type { rampNode } from '../../nodes/color/ramp.js';
import { placeStops, type Stop } from '../../nodes/color/stops.js';
import { rise } from '../../nodes/math/rise.js';
import { newSamples, type BatchScope, type Kernel, type Samples } from './batch.js';
import { rising } from './operations.js';
import { constantSamples, weightedSum } from './sums.js';

export const color: Kernel<typeof colorNode> = ({ value }, s) => ({
  value: linearColor(value).map((each) => constantSamples(s, each)),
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

export const ramp: Kernel<typeof rampNode> = ({ source, stops, from = source.declared[0] }, s) => {
  const placed = placeStops(stops) as Stop[];
  // Live positions may be out of order.
  if (placed.some(({ position }, i) => position < placed[i - 1]?.position)) return undefined;
  return { value: (s.single ? mixTwo : weighAll)(s, placed, s.value(source)[0], from) };
};

/** Each stop gets a weight: how far the value has risen towards it, less how far it has gone on to the next. */
function weighAll(s: BatchScope, stops: Stop[], values: Samples, [low, high]: readonly number[]): Samples[] {
  const t = rising(s, values, low, high);
  const rises = stops.map(({ position }, i) =>
    i ? rising(s, t, stops[i - 1].position, position) : constantSamples(s, 1),
  );
  const weights = rises.map((each, i) =>
    weightedSum(s, [
      [each, 1],
      [rises[i + 1] ?? s.zeros, -1],
    ]),
  );
  return s.facts.ranges.map((_, c) =>
    weightedSum(
      s,
      stops.map((stop, i) => [weights[i], stop.color[c]]),
    ),
  );
}

/** For one point, mixes only the two stops around it. */
function mixTwo(s: BatchScope, stops: Stop[], values: Samples, [low, high]: readonly number[]): Samples[] {
  const positions = Float64Array.from(stops, ({ position }) => position);
  const colors = Float64Array.from(stops.flatMap((stop) => stop.color));
  const out = newSamples(s, s.facts.ranges.length);
  const [last, channels] = [stops.length - 1, out.length];
  s.add(() => {
    const t = rise(values[0], low, high);
    let before = 0;
    while (before + 1 < last && t >= positions[before + 1]) before++;
    const after = Math.min(before + 1, last);
    const share = rise(t, positions[before], positions[after]);
    for (let c = 0; c < channels; c++) {
      const start = colors[before * channels + c];
      out[c][0] = start + (colors[after * channels + c] - start) * share;
    }
  });
  return out;
}
