import { fail, show } from '../../error.js';
import { number, perAxis } from '../../graph/options.js';

export const SPACES = ['uv', 'object', 'world', 'triplanar', 'object-triplanar'] as const;

/** Where on a surface a field is sampled. */
export type Space = (typeof SPACES)[number];

/** How a point of the surface becomes a point of one field. */
export interface Mapping {
  /** The coordinates that it starts from. */
  readonly source: 'uv' | 'object' | 'world';
  /** `'none'` takes as many of them as the field has dimensions. */
  readonly projection: 'none' | 'from-above' | 'triplanar';
}

/** The mapping of a field in a space. Without a space, it is the best that the geometry allows. */
export function mappingOf(space: Space | undefined, dimensions: number, hasUv: boolean): Mapping {
  const solid = dimensions > 2;
  switch (space ?? (solid ? 'object' : hasUv ? 'uv' : 'object-triplanar')) {
    case 'uv':
      return { source: 'uv', projection: 'none' };
    case 'object':
      return { source: 'object', projection: 'none' };
    case 'world':
      return { source: 'world', projection: solid ? 'none' : 'from-above' };
    case 'triplanar':
      return { source: 'world', projection: solid ? 'none' : 'triplanar' };
    case 'object-triplanar':
      return { source: 'object', projection: solid ? 'none' : 'triplanar' };
  }
}

/** The option `repeat` as a factor for x, y and z. A list must cover the axes that the fields use. */
export function readRepeat(given: unknown, axes: number): [number, number, number] {
  const repeat = perAxis(number(1, -1e6, 1e6, '')).parse(given, 'repeat') as number | number[];
  if (!Array.isArray(repeat)) return [repeat, repeat, repeat];
  if (repeat.length < axes || repeat.length > 3) {
    fail('repeat', `${show(repeat)} does not fit ${axes}D; give one value, or a list of ${axes}`);
  }
  const [x, y = x, z = x] = repeat;
  return [x, y, z];
}
