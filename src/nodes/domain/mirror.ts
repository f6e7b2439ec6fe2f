import { moved } from '../../filter/rules/moves.js';
import { code, product, quotient, resize, vector, vectorType } from '../../glsl/terms.js';
import { builder } from '../../graph/builder.js';
import { hull, type Facts } from '../../graph/facts.js';
import { nodeKind, nodeType, type GraphNode } from '../../graph/kind.js';
import { boolean, input, perAxis, spread } from '../../graph/options.js';
import { fbm } from '../fractal/fbm.js';
import { perlin } from '../noise/perlin.js';
import { conventionOf, withXy } from '../normals.js';

const options = {
  source: input('The field to reflect. It need not tile.'),
  axes: perAxis(boolean(true, 'Whether to mirror along each axis.')),
};

const kind = nodeKind({
  type: 'mirror',
  options,
  moves: true,
  describe({ source, axes }, { at }) {
    const { facts } = source;
    const mirrored = spread(axes, facts.dimensions || 1, at('axes'));
    return {
      ...facts,
      axes: facts.axes.map((axis, i) => (mirrored[i] ? { period: 1 } : axis)),
      cost: facts.cost + 0.1,
      smooth: false,
      analytic: false,
      ...(flipsNormals(source, mirrored) && flippedFacts(facts, mirrored)),
    };
  },
  glsl({ source, axes }, g) {
    const mirrored = spread(axes, g.facts.dimensions || 1);
    const { scale } = g.context;
    const tile = typeof scale === 'number' ? scale : `float(${scale})`;
    const p = g.let(vectorType(mirrored.length), g.point(), 'p');
    const nearestBorder = product(code`floor(${quotient(p, tile)} + 0.5)`, tile);
    const offset = `${p} - ${nearestBorder}`;
    const folded = `abs(${offset})`;
    const point = mirrored.every(Boolean) ? folded : `mix(${p}, ${folded}, ${vector(mirrored.map(Number))})`;
    const value = g.value(source, g.at(point));
    if (!flipsNormals(source, mirrored)) return value;
    const reflected = `vec2(lessThan(${resize(offset, mirrored.length, 2)}, vec2(0)))`;
    const flips = vector([0, 1].map((axis) => (mirrored[axis] ? 2 : 0)));
    return withXy(value, `${value}.xy * (1.0 - ${flips} * ${reflected})`, source);
  },
  sample({ source, axes }, { p, out, context, facts, at, value }) {
    const mirrored = spread(axes, facts.dimensions || 1);
    // Under a fractal the tile is `scale` units wide, so all octaves are reflected in the same lines.
    const tile = context.scale;
    const offset = (axis: number) => p[axis] - Math.round(p[axis] / tile) * tile;
    const folded = at((q) => {
      for (let i = 0; i < mirrored.length; i++) q[i] = mirrored[i] ? Math.abs(offset(i)) : p[i];
    });
    const result = value(source, folded);
    const flipped = flipsNormals(source, mirrored) ? [0, 1].filter((axis) => mirrored[axis]) : [];
    return () => {
      out.set(result);
      for (const axis of flipped) if (offset(axis) < 0) out[axis] = -out[axis];
    };
  },
  filter: (_, f) => moved(f),
});

/** Keeps the source from 0 to ½ and reflects it into the other half of the tile, so that any field tiles. Normals flip with it. */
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

function flipsNormals(source: GraphNode, mirrored: readonly boolean[]): boolean {
  return !!conventionOf(source) && mirrored.slice(0, 2).includes(true);
}

/** A flipped channel takes both signs, and jumps at the lines of reflection. */
function flippedFacts({ ranges }: Facts, mirrored: readonly boolean[]): Partial<Facts> {
  return {
    ranges: ranges.map(([low, high], i) =>
      i < 2 && mirrored[i] ? hull([low, high, -low, -high]) : [low, high],
    ),
    stepped: true,
    steepness: Infinity,
  };
}
