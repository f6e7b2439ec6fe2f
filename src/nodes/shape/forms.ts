import boxChunk from '../../../glsl/shape/box.glsl';
import ellipseChunk from '../../../glsl/shape/ellipse.glsl';
import starChunk from '../../../glsl/shape/star.glsl';
import type { Chunk } from '../../glsl/chunk.js';
import type { Term } from '../../glsl/terms.js';
import type { Terms } from '../../graph/option-types.js';
import { spread } from '../../graph/options.js';
import { boxDistance, ellipseDistance, notchRadius, starDistance, type Distance } from './distances.js';
import type { ShapeOptions } from './options.js';

/** One of the forms of `shape`, as a call of a distance function. */
export interface Form<T extends Term> {
  readonly chunk: Chunk;
  readonly reference: (size: readonly number[], ...rest: number[]) => Distance;
  /** The arguments that both take: a width and a height, then the rest. */
  readonly size: readonly number[];
  readonly rest: readonly (T | number)[];
  /** How far its middle is from its outline. */
  readonly depth: number;
}

/** A line is a box with round ends, and a polygon is a star without notches. */
export function formOf<T extends Term>(options: Terms<ShapeOptions> & { readonly roundness: T }): Form<T> {
  const { form, sides, roundness } = options;
  const [width, height] = spread(options.size, 2);
  const size = [width, form === 'line' ? options.thickness : height];
  const shorter = Math.min(...size);
  if (form === 'circle')
    return { chunk: ellipseChunk, reference: ellipseDistance, size, rest: [], depth: shorter / 2 };
  if (form === 'box' || form === 'line') {
    const rest = [form === 'line' ? 1 : roundness];
    return { chunk: boxChunk, reference: boxDistance, size, rest, depth: shorter / 2 };
  }
  const inner = form === 'star' ? options.inner : 1;
  const depth = notchRadius(sides, inner) * shorter;
  return { chunk: starChunk, reference: starDistance, size, rest: [sides, inner, roundness], depth };
}
