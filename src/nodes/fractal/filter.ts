import { copyOf, varianceStandIn } from '../../filter/copy.js';
import { derivedNode, type Expression } from '../../filter/derived.js';
import { multiply } from '../../filter/expressions.js';
import { product, sum } from '../../glsl/terms.js';
import type { Filtered, FilterScope, GraphNode } from '../../graph/kind.js';
import type { Terms, Values } from '../../graph/option-types.js';
import { fractalGlsl } from './glsl.js';
import { octavesOf } from './octaves.js';
import type { FractalOptions } from './options.js';
import { sampleFractal } from './reference.js';

/**
 * The rule of a fractal: each octave is filtered with its own footprint. `octaveMean` gives what the fractal is to
 * take for an octave, by default the mean of its source.
 */
export function filterFractal(
  { source }: Values<FractalOptions>,
  f: FilterScope<FractalOptions>,
  octaveMean = (filtered: Filtered): Expression => filtered.mean,
): Filtered {
  const octave = f.filtered(source, true);
  // Octaves are independent, so their variances add up by the squares of their weights.
  const squaredWeights = f.option((options) =>
    octavesOf(options)
      .map(({ weight }) => product(weight, weight))
      .reduce(sum),
  );
  const variance = octave.variance && layered(f.node, varianceStandIn(source, octave.variance));
  return {
    mean: copyOf(f.node, { source: octaveMean(octave) }),
    variance: multiply(variance, squaredWeights),
  };
}

/** The weighted mean of `source` over a fractal's octaves, with the squares of their amplitudes as weights. */
function layered(fractal: GraphNode, source: GraphNode): GraphNode {
  const squared = (given: GraphNode['options']) => {
    const options = given as Terms<FractalOptions>;
    const persistence = product(options.persistence, options.persistence);
    return { ...options, source, persistence, slope: 0, combine: 'add' } as Values<FractalOptions>;
  };
  return derivedNode(
    {
      type: 'variance',
      glsl: (terms, g) => fractalGlsl(squared(terms), g, (n) => [n, 1]),
      sample: (values, s) => sampleFractal(squared(values), s, { value: (n) => n, derivative: () => 1 }),
    },
    { ...fractal.facts },
    fractal,
  );
}
