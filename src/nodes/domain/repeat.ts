import { stretched } from '../../filter/rules/moves.js';
import { code, factor, float, product, quotient, vectorType } from '../../glsl/terms.js';
import { builder } from '../../graph/builder.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import { input, integer, perAxis, spread } from '../../graph/options.js';
import type { AxisPeriod } from '../../graph/period.js';
import { fbm } from '../fractal/fbm.js';
import { perlin } from '../noise/perlin.js';
import { diagonal } from './matrix.js';

const options = {
  source: input('The field whose tile goes into each cell.'),
  count: perAxis(integer(2, 1, 4096, 'Copies in the tile.')),
};

const kind = nodeKind({
  type: 'repeat',
  options,
  moves: true,
  jumps: ({ source }) => source.facts.axes.some(({ seam }) => seam),
  describe({ source: { facts }, count }, { at }) {
    const counts = spread(count, facts.dimensions || 1, at('count'));
    const most = Math.max(...counts);
    const jumps = facts.axes.some(({ seam }) => seam);
    return {
      ...facts,
      axes: facts.axes.map((axis, i) => repeatedAxis(axis, counts[i])),
      cells: facts.cells * most,
      grain: facts.grain * most,
      steepness: jumps ? Infinity : facts.steepness * most,
      cost: facts.cost + 0.1,
      stepped: facts.stepped || jumps,
      smooth: facts.smooth && !jumps,
    };
  },
  glsl({ source, count }, g) {
    const counts = spread(count, g.facts.dimensions || 1);
    const { scale } = g.context;
    const tile = typeof scale === 'number' ? scale : `float(${scale})`;
    const p = g.let(vectorType(counts.length), g.point(counts), 'p');
    // Coordinates are wrapped only where the source does not tile. Elsewhere they stay continuous, as mipmaps need.
    const cuts = source.facts.axes.map(({ seam }) => (seam ? tile : 0));
    const frame = g.at(cuts.some(Boolean) ? code`${p} - floor(${quotient(p, tile)}) * ${factor(cuts)}` : p);
    if (!g.wantsGradient) return g.value(source, frame);
    const { value, gradient } = g.withGradient(source, frame);
    return { value, gradient: float(product(gradient, factor(counts))) };
  },
  sample({ source, count }, s) {
    const { p, out, slope } = s;
    const counts = spread(count, s.facts.dimensions || 1);
    const cut = source.facts.axes.map(({ seam }) => !!seam);
    // Under a fractal the tile is `scale` units wide, so all octaves share one grid.
    const tile = s.context.scale;
    const frame = s.at((q) => {
      for (let i = 0; i < counts.length; i++) {
        q[i] = p[i] * counts[i];
        if (cut[i]) q[i] -= Math.floor(q[i] / tile) * tile;
      }
    });
    const gradient = slope && s.withGradient(source, frame).gradient;
    const value = s.value(source, frame);
    return () => {
      out.set(value);
      for (let i = 0; slope && gradient && i < counts.length; i++) slope[i] = gradient[i] * counts[i];
    };
  },
  filter: ({ count }, f) => stretched(f, diagonal(spread(count, f.node.facts.dimensions))),
});

/** Fills the tile with a grid of copies of the source's tile. */
export const repeat = builder(kind, 'source', 'count');

export const repeatNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'domain',
  summary: 'A grid of copies of the source’s tile.',
  examples: () => [
    repeat(fbm(perlin({ frequency: 2 }), { octaves: 2 }), 3),
    repeat(perlin({ frequency: [1.5, 2], tiling: [false, true] }), [3, 2]),
    repeat(perlin({ frequency: [2, 1, 2] }), [2, 3, 1]),
    repeat(perlin({ frequency: [2.5], tiling: false })),
  ],
});

/** Where the source does not tile, its copies meet in seams. Stating no period keeps a node above from hiding them. */
function repeatedAxis({ period, seam }: AxisPeriod, count: number): AxisPeriod {
  if (!seam) return { period: period / count };
  return {
    period: Infinity,
    seam: { ...seam, problem: `${seam.problem}, or mirror it before it is repeated` },
  };
}
