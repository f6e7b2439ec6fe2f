import { salt } from '../../hash/salt.js';
import type { curlNode } from '../../nodes/derivative/curl.js';
import type { gradientNode } from '../../nodes/derivative/gradient.js';
import { slopeFactors, type normalNode } from '../../nodes/derivative/normal.js';
import type { Kernel } from './batch.js';
import * as loops from './math.loops.js';
import { plus, scaled } from './operations.js';
import { computeAll } from './stages.js';

export const gradient: Kernel<typeof gradientNode> = ({ source, step }, s) => ({
  value: s.gradient(source, step).slice(0, s.facts.ranges.length),
});

export const curl: Kernel<typeof curlNode> = ({ source }, s) => {
  if (s.facts.dimensions === 2) {
    const [x, y] = s.gradient(source);
    return { value: [y, scaled(s, x, -1)] };
  }
  const [a, b, c] = [0, 1, 2].map((axis) => {
    const seed = (s.context.seed + salt(source.facts.reseeds, axis)) | 0;
    return s.withGradient(source, { p: s.p, context: { ...s.context, seed } }).gradient;
  });
  return { value: [plus(s, c[1], b[2], -1), plus(s, a[2], c[0], -1), plus(s, b[0], a[1], -1)] };
};

export const normal: Kernel<typeof normalNode> = (options, s) => {
  const [slopeX, slopeY] = s.gradient(options.source, options.step);
  const [factorX, factorY] = slopeFactors(options) as number[];
  return { value: computeAll(s, loops.normal, { slopeX, slopeY, factorX, factorY }, 3) };
};
