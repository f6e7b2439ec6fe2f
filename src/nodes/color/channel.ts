import { fail } from '../../error.js';
import { carries } from '../../filter/rules/values.js';
import { resize, vector } from '../../glsl/terms.js';
import { builder, givesField } from '../../graph/builder.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import type { Values } from '../../graph/option-types.js';
import { choice, input } from '../../graph/options.js';
import { LUMINANCE } from '../../image/srgb.js';
import { perlin } from '../noise/perlin.js';
import { ramp } from './ramp.js';

const options = {
  source: input('A field with several channels.'),
  channel: choice(
    ['r', 'g', 'b', 'a', 'luminance'],
    'The channel to keep, or the luminance of the first three.',
  ),
};

const kind = nodeKind({
  type: 'channel',
  options,
  describe(values, { at }) {
    const { ranges, steepness } = values.source.facts;
    const weights = weightsOf(values);
    if (weights.length > ranges.length) {
      const choices = [...'rgba'.slice(0, ranges.length)].join(', ');
      fail(
        at('channel'),
        `"${values.channel}" needs ${weights.length} channels, and the source has ${ranges.length}; use ${choices}`,
      );
    }
    const end = (side: number) => weights.reduce((total, weight, i) => total + weight * ranges[i][side], 0);
    return { ranges: [[end(0), end(1)]], content: 'data', steepness };
  },
  glsl({ source, channel }, g) {
    const channels = source.facts.ranges.length;
    if (channel === 'luminance') return `dot(${resize(g.value(source), channels, 3)}, ${vector(LUMINANCE)})`;
    return channels > 1 ? `${g.value(source)}.${'xyzw'['rgba'.indexOf(channel)]}` : g.value(source);
  },
  sample(values, s) {
    const weights = weightsOf(values);
    const x = s.value(values.source);
    return () => {
      s.out[0] = 0;
      for (let i = 0; i < weights.length; i++) s.out[0] += weights[i] * x[i];
    };
  },
  filter: carries,
});

/** One channel of a field, or its luminance, as a scalar field. */
export const channel = givesField(builder(kind, 'source', 'channel'));

export const channelNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'color',
  summary: 'One channel of a field, or its luminance.',
  examples: () => [channel(ramp(perlin(), ['#f000', '#0f0', '#00f']), 'g')],
});

/** The weight of each channel in the result. The list ends at the last weight that is not 0. */
export function weightsOf({ channel }: Values<typeof options>): readonly number[] {
  return channel === 'luminance' ? LUMINANCE : [...Array<number>('rgba'.indexOf(channel)).fill(0), 1];
}
