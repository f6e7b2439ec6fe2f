import { salt } from '../../hash/salt.js';
import type { curlNode } from '../../nodes/derivative/curl.js';
import type { gradientNode } from '../../nodes/derivative/gradient.js';
import { slopeFactors, type normalNode } from '../../nodes/derivative/normal.js';
import { newSamples, type Kernel, type Samples } from './batch.js';
import { weightedSum } from './sums.js';

export const gradient: Kernel<typeof gradientNode> = ({ source, step }, s) => ({
  value: s.gradient(source, step).slice(0, s.facts.ranges.length),
});

export const curl: Kernel<typeof curlNode> = ({ source }, s) => {
  const difference = (a: Samples, b: Samples) =>
    weightedSum(s, [
      [a, 1],
      [b, -1],
    ]);
  if (s.facts.dimensions === 2) {
    const [x, y] = s.gradient(source);
    return { value: [y, difference(s.zeros, x)] };
  }
  const [a, b, c] = [0, 1, 2].map((axis) => {
    const seed = (s.context.seed + salt(source.facts.reseeds, axis)) | 0;
    return s.withGradient(source, { p: s.p, context: { ...s.context, seed } }).gradient;
  });
  return { value: [difference(c[1], b[2]), difference(a[2], c[0]), difference(b[0], a[1])] };
};

export const normal: Kernel<typeof normalNode> = (options, s) => {
  const [riseX, riseY] = s.gradient(options.source, options.step);
  const [red, green, blue] = newSamples(s, 3);
  const [alongX, alongY] = slopeFactors(options) as number[];
  s.add(() => {
    for (let i = 0; i < red.length; i++) {
      const x = alongX * riseX[i];
      const y = alongY * riseY[i];
      const z = 1 / Math.sqrt(x * x + y * y + 1);
      red[i] = x * z;
      green[i] = y * z;
      blue[i] = z;
    }
  });
  return { value: [red, green, blue] };
};
