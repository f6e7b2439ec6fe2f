import { fail } from '../../error.js';
import { fadesLive } from '../../filter/rules/live-mean.js';
import { builder } from '../../graph/builder.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import { commonAxis } from '../../graph/period.js';
import { checkDimensions, latticeFacts, latticeOf } from '../noise/lattice.js';
import { voronoiGlsl } from './glsl.js';
import { voronoiOptions } from './options.js';
import { voronoiRanges } from './ranges.js';
import { sampleVoronoi } from './reference.js';

const kind = nodeKind({
  type: 'voronoi',
  options: voronoiOptions,
  describe(options, place) {
    const { output, metric } = options;
    const smooth = options.smooth > 0 || place.isLive('smooth');
    if (output === 'edge' && metric !== 'euclidean') {
      fail(place.at('metric'), `"${metric}" has no exact edge distance; use "euclidean", or output: "f2-f1"`);
    }
    if (smooth && output !== 'f1')
      fail(place.at('smooth'), `"${output}" cannot be smoothed; use output: "f1", or smooth: 0`);

    const stepped = output === 'cell' || output === 'position' || output === 'offset';
    const facts = latticeFacts(options, place, stepped ? Infinity : output === 'f2-f1' ? 2 : 1);
    checkDimensions(facts.dimensions, 1, 3, place);
    const searches = smooth ? 6 : output === 'edge' ? 3.5 : output.startsWith('f2') ? 1.5 : 1;
    return {
      ...facts,
      // A position names one place in the tile, however often the points repeat inside it.
      axes: output === 'position' ? facts.axes.map((each) => commonAxis([each, { period: 1 }])) : facts.axes,
      ranges: voronoiRanges(options, latticeOf(options)),
      cost: searches * [2, 3, 9][facts.dimensions - 1],
      turns: true,
      stepped,
      analytic: !stepped,
    };
  },
  glsl: voronoiGlsl,
  sample: sampleVoronoi,
  filter: fadesLive,
});

/** Voronoi (Worley, cellular) noise in 1 to 3 dimensions, exact at any jitter. */
export const voronoi = builder(kind);

export const voronoiNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'noise',
  summary: 'One random point in each cell, and the distances to the nearest of them.',
  examples: () => [
    ...[2, 1, 3].map((dimensions) => voronoi({ dimensions, frequency: 8 })),
    voronoi({ output: 'f2-f1', frequency: [5, 3] }),
    voronoi({ output: 'cell', dimensions: 3 }),
    voronoi({ output: 'edge', frequency: 6 }),
  ],
});
