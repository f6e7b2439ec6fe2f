import type { Filtered, GraphNode } from '../graph/kind.js';
import { add, channelOf, min, square, squareRoot } from './expressions.js';

/**
 * The mean of one of a material's maps over a pixel. Bumps that are too small to see still scatter light, so the
 * roughness takes up what the normal loses.
 */
export function filterMap(
  name: string,
  maps: Readonly<Record<string, GraphNode>>,
  filter: (map: GraphNode) => Filtered,
): Filtered['mean'] {
  const { mean } = filter(maps[name]);
  if (name !== 'roughness' || !maps.normal) return mean;
  const { variance } = filter(maps.normal);
  const slopes = add(channelOf(variance, 0), channelOf(variance, 1));
  // A microfacet surface has the mean squared slope roughness⁴, and variances add up.
  return slopes === 0 ? mean : min(squareRoot(squareRoot(add(square(square(mean)), slopes))), 1);
}
