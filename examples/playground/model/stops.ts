import { constant, createSampler, linearToSrgb, ramp } from 'noisetile';

/** A position in 0..1, and a colour as `#rrggbb` or `#rrggbbaa`. */
export type Stop = readonly [position: number, color: string];

/** A ramp's stops, each with its position and in full hex. Those without a position are spread evenly, as in CSS. */
export function readStops(value: unknown): Stop[] {
  const stops: unknown[] = Array.isArray(value) ? value : [];
  const given = stops.map((stop, i) => {
    if (Array.isArray(stop)) return Number(stop[0]);
    return i === 0 ? 0 : i === stops.length - 1 ? 1 : NaN;
  });
  return stops.map((stop, i) => {
    const before = given.findLastIndex((position, j) => j <= i && position >= 0);
    const after = given.findIndex((position, j) => j >= i && position >= 0);
    const share = (i - before) / (after - before || 1);
    return [
      given[before] + share * (given[after] - given[before]),
      fullHex(Array.isArray(stop) ? stop[1] : stop),
    ];
  });
}

/** Any way to write a colour, as `#rrggbb` or `#rrggbbaa`. */
export function fullHex(color: unknown): string {
  if (typeof color === 'number') return `#${color.toString(16).padStart(6, '0')}`;
  if (Array.isArray(color)) return hexOf(color.map(Number));
  if (typeof color !== 'string' || !/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(color)) return '#000000';
  return color.length > 5 ? color : color.replace(/\w/g, '$&$&');
}

/** A colour in linear light, as hex. */
export function hexOf(linear: readonly number[]): string {
  const encoded = linear
    .map((each, i) => (i < 3 ? linearToSrgb(each) : each))
    .map((each) => Math.min(1, Math.max(0, each)));
  return `#${encoded
    .map((each) =>
      Math.round(255 * each)
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;
}

/** The colour that the library's `ramp` gives at a position. */
export function colorAt(stops: readonly Stop[], position: number): string {
  return hexOf([createSampler(ramp(constant(position), stops, { from: [0, 1] }))(0, 0)].flat());
}
