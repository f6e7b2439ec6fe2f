import { contextKey } from '../../../graph/context.js';
import { heightOf, isOwnHeight, pileKey, showsTopCopy, TIE_BREAK } from '../../../nodes/scatter/inputs.js';
import type { scatterNode } from '../../../nodes/scatter/scatter.js';
import type { BatchScope, Kernel, Result } from '../batch.js';
import { coordinateOf } from '../coordinates.js';
import { product } from '../operations.js';
import { newSamples } from '../stages.js';
import type { Options } from './copies.js';
import { forEachHit } from './hits.js';

export const scatter: Kernel<typeof scatterNode> = (options, s) =>
  showsTopCopy(options) ? ofTopCopy(options, s) : ofAllCopies(options, s);

function ofTopCopy(options: Options, s: BatchScope): Result {
  const key = [pileKey(options), ...s.p, contextKey(s.context)];
  const { x, y, random, valueScale, pileHeight } = s.shared(key, () => findTopCopy(options, s));
  if (options.output === 'random') return { value: [random] };
  if (options.output === 'local') return { value: [x, y] };
  if (isOwnHeight(options)) return { value: [pileHeight] };
  const p = [x, y, random, s.zeros].map((each) => coordinateOf(s, 'point', each));
  const value = s.value(options.source, { p, context: { ...s.context, scale: 1 } });
  return { value: value.map((each) => product(s, each, valueScale)) };
}

/** For each point, the height of the pile, and the top copy: the place in its tile, and its numbers. */
function findTopCopy(options: Options, s: BatchScope) {
  const results = newSamples(s, 6);
  const [x, y, random, valueScale, pileHeight, bestRank] = results;
  const input = heightOf(options);
  s.add(() => results.forEach((each) => each.fill(0)));
  forEachHit(options, s, input ? [input.node] : [], ({ p, values, points, copies, length }) => {
    const heights = input && values[0][input.channel];
    for (let k = 0; k < length; k++) {
      const i = points[k];
      const copy = copies[k];
      const height = (heights ? heights[k] : 1) * copy.heightScale;
      const rank = height * (1 - TIE_BREAK * copy.order);
      if (height > pileHeight[i]) pileHeight[i] = height;
      if (rank <= bestRank[i]) continue;
      bestRank[i] = rank;
      x[i] = p[0][k];
      y[i] = p[1][k];
      random[i] = copy.random;
      valueScale[i] = copy.valueScale;
    }
  });
  return { x, y, random, valueScale, pileHeight };
}

function ofAllCopies(options: Options, s: BatchScope): Result {
  const out = newSamples(s, s.facts.ranges.length);
  // A scalar source counts below 0 too, so that signed copies can cancel.
  const input = isOwnHeight(options) ? undefined : heightOf(options);
  const takesMaximum = options.overlap === 'max';
  s.add(() => out.forEach((each) => each.fill(0)));
  forEachHit(
    options,
    s,
    input ? [options.source, input.node] : [options.source],
    ({ values, points, copies, length }) => {
      const heights = input && values[1][input.channel];
      out.forEach((total, channel) => {
        for (let k = 0; k < length; k++) {
          if (heights && !(heights[k] > 0)) continue;
          const value = values[0][channel][k] * copies[k].valueScale;
          total[points[k]] = takesMaximum ? Math.max(total[points[k]], value) : total[points[k]] + value;
        }
      });
    },
  );
  return { value: out };
}
