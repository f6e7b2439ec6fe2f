import { code, product, quotient, vector, vectorType } from '../../glsl/terms.js';
import { builder } from '../../graph/builder.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import { boolean, input, perAxis, spread } from '../../graph/options.js';
import { fbm } from '../fractal/fbm.js';
import { perlin } from '../noise/perlin.js';

const options = {
  source: input('The field to reflect. It need not tile.'),
  axes: perAxis(boolean(true, 'Whether to mirror along each axis.')),
};

const kind = nodeKind({
  type: 'mirror',
  options,
  moves: true,
  describe({ source: { facts }, axes }, { at }) {
    const mirrored = spread(axes, facts.dimensions || 1, at('axes'));
    return {
      ...facts,
      axes: facts.axes.map((axis, i) => (mirrored[i] ? { period: 1 } : axis)),
      cost: facts.cost + 0.1,
      smooth: false,
      analytic: false,
    };
  },
  glsl({ source, axes }, g) {
    const mirrored = spread(axes, g.facts.dimensions || 1);
    const { scale } = g.context;
    const tile = typeof scale === 'number' ? scale : `float(${scale})`;
    const p = g.let(vectorType(mirrored.length), g.point(), 'p');
    const folded = `abs(${p} - ${product(code`floor(${quotient(p, tile)} + 0.5)`, tile)})`;
    const point = mirrored.every(Boolean) ? folded : `mix(${p}, ${folded}, ${vector(mirrored.map(Number))})`;
    return g.value(source, g.at(point));
  },
  sample({ source, axes }, { p, out, context, facts, at, value }) {
    const mirrored = spread(axes, facts.dimensions || 1);
    // Under a fractal the tile is `scale` units wide, so all octaves are reflected in the same lines.
    const tile = context.scale;
    const folded = at((q) => {
      for (let i = 0; i < mirrored.length; i++)
        q[i] = mirrored[i] ? Math.abs(p[i] - Math.round(p[i] / tile) * tile) : p[i];
    });
    const result = value(source, folded);
    return () => out.set(result);
  },
});

/** Keeps the source from 0 to ½ and reflects it into the other half of the tile, so that any field tiles. */
export const mirror = builder(kind, 'source');

export const mirrorNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'domain',
  summary: 'Reflects the first half of the tile into the second, so that any field tiles.',
  examples: () => [
    mirror(fbm(perlin({ frequency: 3.5, tiling: false }), { octaves: 3 })),
    mirror(perlin({ dimensions: 3 }), { axes: [true, false, true] }),
  ],
});
