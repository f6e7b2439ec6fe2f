import { fail, show } from '../../error.js';
import { product, sum, type Term } from '../../glsl/terms.js';
import type { Param } from '../../graph/field.js';
import type { Option } from '../../graph/option-types.js';
import { live, number } from '../../graph/options.js';
import { colorOption, linearColor, type Color } from './color-option.js';

/** A colour, or a position in 0..1 and a colour. A bare number is no stop, as it could be meant as a position. */
type StopOf<Position, C> = Exclude<C, number> | readonly [Position, C];

const MAX_STOPS = 64;
const position = live(number(undefined, 0, 1, ''));
const color = colorOption('');

const stop: Option = {
  kind: 'custom',
  doc: '',
  live: true,
  item: (index) => (index ? color : position),
  parse(given, path) {
    if (typeof given === 'string' || (Array.isArray(given) && given.length > 2))
      return color.parse(given, path);
    if (!Array.isArray(given) || given.length !== 2)
      fail(path, `${show(given)} is not a stop; use "#c8a064" or [0.5, "#c8a064"]`);
    return [position.parse(given[0], `${path}[0]`), color.parse(given[1], `${path}[1]`)];
  },
};

export const stopsOption: Option<
  readonly StopOf<number, Color>[],
  readonly StopOf<number | Param, Color | Param<Color>>[],
  readonly StopOf<Term, Color<Term>>[]
> = {
  kind: 'custom',
  doc: 'Colours, spread evenly, or `[position, colour]` with positions rising in 0..1, each of which may be live.',
  item: () => stop,
  schema: {
    type: 'array',
    minItems: 1,
    maxItems: MAX_STOPS,
    items: {
      anyOf: [
        { type: 'string', pattern: '^#' },
        { type: 'array', minItems: 2, maxItems: 4 },
        { type: 'object', required: ['param'] },
      ],
    },
  },
  parse(given, path) {
    if (!Array.isArray(given) || !given.length || given.length > MAX_STOPS) {
      fail(path, `${show(given)} is not a list of 1 to ${MAX_STOPS} stops; use one such as ["#000", "#fff"]`);
    }
    let last = 0;
    return Array.from(given, (each, i) => {
      const parsed = stop.parse(each, `${path}[${i}]`) as StopOf<number, Color>;
      if (!hasPosition(parsed)) return parsed;
      if (parsed[0] < last)
        fail(`${path}[${i}]`, `${parsed[0]} comes after ${last}; list the stops in rising order`);
      last = parsed[0];
      return parsed;
    });
  },
};

/** A colour is text or a list of three or four components, so a list of two is a position and a colour. */
function hasPosition<T>(given: StopOf<T, Color<T>>): given is readonly [T, Color<T>] {
  return typeof given !== 'string' && given.length === 2;
}

export interface Stop<T extends Term = number> {
  readonly position: T;
  /** In linear light; with alpha if any stop has it. */
  readonly color: readonly T[];
}

/** Gives every stop a position and a linear colour. As in CSS, those with no position are spread between their neighbours. */
export function placeStops(stops: readonly StopOf<Term, Color<Term>>[]): Stop<Term>[] {
  const colors = stops.map((each) => linearColor(hasPosition(each) ? each[1] : each));
  const channels = Math.max(...colors.map(({ length }) => length));
  const given = stops.map((each, i) => {
    if (hasPosition(each)) return each[0];
    if (i === 0) return 0;
    return i === stops.length - 1 ? 1 : undefined;
  });
  return colors.map((components, i) => {
    const before = given.findLastIndex((each, j) => j <= i && each !== undefined);
    const after = given.findIndex((each, j) => j >= i && each !== undefined);
    const share = (i - before) / (after - before);
    return {
      position:
        given[i] ?? sum(product(given[before] as Term, 1 - share), product(given[after] as Term, share)),
      color: [...components, 1].slice(0, channels),
    };
  });
}
