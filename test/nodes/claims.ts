import { createSampler, describe } from 'noisetile';
import type { Field, ParamValues } from 'noisetile';
import type { Random } from '../support/random.js';

type Point = [number, number, number, number];

export const randomPoint = (random: Random): Point => [0, 1, 2, 3].map(() => random.between(-2, 2)) as Point;

/** Samples a field in all quadrants, and lists what `describe` says of it that is not true. */
export function falseClaims(field: Field, random: Random, samples: number, params?: ParamValues): string[] {
  const { ranges, period } = describe(field, { params });
  const sampler = createSampler<number | number[]>(field, { params });
  const at = (p: Point) => [sampler(...p)].flat();
  const faults: string[] = [];
  for (let i = 0; i < samples && !faults.length; i++) {
    const p = randomPoint(random);
    const values = at(p);
    const slack = (channel: number) => 1e-6 * Math.max(1, ranges[channel][1] - ranges[channel][0]);
    values.forEach((value, channel) => {
      const [low, high] = ranges[channel];
      if (!(value >= low - slack(channel) && value <= high + slack(channel)))
        faults.push(`${value} at ${p} is outside ${low}..${high}`);
    });
    period.forEach((length, axis) => {
      if (length === null) return;
      const again = at(p.with(axis, p[axis] + length * random.pick([1, -1, 2])) as Point);
      if (again.some((value, channel) => !(Math.abs(value - values[channel]) <= slack(channel)))) {
        faults.push(`${values} at ${p} is ${again} a period of ${length} along axis ${axis} away`);
      }
    });
  }
  return faults;
}
