import easeChunk from '../../../glsl/math/ease.glsl';
import riseChunk from '../../../glsl/math/rise.glsl';
import unturnChunk from '../../../glsl/math/unturn.glsl';
import { derivedNode, type Expression } from '../../filter/derived.js';
import { add, callChunk, multiply, named, subtract } from '../../filter/expressions.js';
import { fadesLive } from '../../filter/rules/live-mean.js';
import { blursOutline } from '../../filter/rules/softens.js';
import { code, float, product, quotient, vector, type Term } from '../../glsl/terms.js';
import { builder } from '../../graph/builder.js';
import { nodeKind, nodeType, type GlslScope } from '../../graph/kind.js';
import type { Terms, Values } from '../../graph/option-types.js';
import { spread } from '../../graph/options.js';
import { ease, rise } from '../math/rise.js';
import { unturn } from '../math/unturn.js';
import { formOf } from './forms.js';
import { shapeOptions, type ShapeOptions } from './options.js';

/** Curves from 0 to 1, each with its steepest slope. */
const PROFILES = {
  round: { slope: 2, apply: (t: number) => t * (2 - t), glsl: (t: string) => `${t} * (2.0 - ${t})` },
  linear: { slope: 1, apply: (t: number) => t, glsl: (t: string) => t },
  smooth: {
    slope: 1.5,
    apply: (t: number) => t * t * (3 - 2 * t),
    glsl: (t: string) => `${t} * ${t} * (3.0 - 2.0 * ${t})`,
  },
};

/** The four tiles whose middles are nearest to a point, counted from the tile corner between them. */
const NEAREST_TILES = [
  [-0.5, -0.5],
  [0.5, -0.5],
  [-0.5, 0.5],
  [0.5, 0.5],
];

const kind = nodeKind({
  type: 'shape',
  options: shapeOptions,
  describe(options, { at }) {
    spread(options.size, 2, at('size'));
    const common = {
      dimensions: 2,
      axes: [{ period: 1 }, { period: 1 }],
      cells: 1,
      cost: (isPointed(options) ? 1 : 0.2) * (needsNeighbours(options) ? 4 : 1),
    };
    if (options.output === 'distance')
      return { ...common, ranges: [[-formOf(options).depth, Math.SQRT1_2]], steepness: 1 };
    const { width, profile } = slopeOf(options);
    return { ...common, ranges: [[0, 1]], steepness: profile.slope / Number(width), stepped: width === 0 };
  },
  glsl(options, g) {
    const distance = distanceGlsl(options, g);
    if (options.output === 'distance') return distance;
    const { width, profile } = slopeOf(options);
    return profile.glsl(g.let('float', code`${g.use(riseChunk)}(-${distance}, 0.0, ${width})`, 'inward'));
  },
  sample(options, { p, out }) {
    const shapeAt = shapeFunction(options);
    return () => {
      out[0] = shapeAt(p[0], p[1]);
    };
  },
  filter(options, f) {
    if (options.output !== 'mask') return fadesLive(options, f);
    const softness = f.option((terms) => terms.softness);
    const distance = derivedNode(
      {
        type: 'distance',
        glsl: (terms, g) => distanceGlsl(terms as Terms<ShapeOptions>, g),
        sample: (values, s) => f.node.kind.sample({ ...values, output: 'distance' }, s),
      },
      f.node.facts,
      f.node,
    );
    // The transition lies inside the outline, and widens about its middle.
    const widened = (width: Expression) => {
      const margin = named('margin', multiply(subtract(width, softness), 0.5));
      return callChunk(easeChunk, ease, multiply(distance, -1), multiply(margin, -1), add(softness, margin));
    };
    return blursOutline(f, { perUv: 1, softness, widest: formOf(options).depth, widened });
  },
});

/** One figure in the middle of each tile, as a mask, a signed distance or a bevelled height. */
export const shape = builder(kind, 'form');

export const shapeNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'pattern',
  summary:
    'A circle, box, polygon, star or line in the middle of the tile, as a mask, a distance or a height.',
  examples: () => [
    shape('star', { output: 'height', size: 0.9, profile: 'linear' }),
    shape('box', { size: [0.8, 0.5], roundness: 0.4, angle: 20, softness: 0.1 }),
    shape('polygon', { output: 'distance', sides: 3, size: [0.7, 0.9], roundness: 0.3 }),
  ],
});

/** The value of a shape at a point of UV space. */
export function shapeFunction(options: Values<ShapeOptions>): (x: number, y: number) => number {
  const { reference, size, rest } = formOf<number>(options);
  const fromMiddle = reference(size, ...rest);
  const toOwnTile = (x: number, y: number) => fromMiddle(x - Math.floor(x) - 0.5, y - Math.floor(y) - 0.5);
  const toNearestTiles = (x: number, y: number) => {
    let nearest = Infinity;
    for (const [tileX, tileY] of NEAREST_TILES) {
      const turned = unturn(x - Math.round(x) - tileX, y - Math.round(y) - tileY, options.angle / 360);
      nearest = Math.min(nearest, fromMiddle(...turned));
    }
    return nearest;
  };
  const distance = needsNeighbours(options) ? toNearestTiles : toOwnTile;
  if (options.output === 'distance') return distance;
  const { width, profile } = slopeOf(options);
  return (x, y) => profile.apply(rise(-distance(x, y), 0, Number(width)));
}

function distanceGlsl(options: Terms<ShapeOptions>, g: GlslScope): string {
  const { chunk, size, rest } = formOf(options);
  const fromMiddle = (point: string) =>
    `${g.use(chunk)}(${[point, vector(size), ...rest.map(float)].join(', ')})`;
  const p = g.let('vec2', g.point(), 'p');
  if (!needsNeighbours(options)) return fromMiddle(`fract(${p}) - 0.5`);

  const fromCorner = g.let('vec2', `${p} - floor(${p} + 0.5)`, 'fromCorner');
  const turns = float(quotient(options.angle, 360));
  return NEAREST_TILES.map((tile) => code`${fromCorner} - ${vector(tile)}`)
    .map((point) => fromMiddle(options.angle === 0 ? point : `${g.use(unturnChunk)}(${point}, ${turns})`))
    .reduce((a, b) => `min(${a}, ${b})`);
}

/** The width and the curve of the slope that leads in from the outline, for a mask or a height. */
function slopeOf(options: Terms<ShapeOptions>): { width: Term; profile: (typeof PROFILES)['round'] } {
  if (options.output === 'mask') return { width: options.softness, profile: PROFILES.smooth };
  return { width: product(options.bevel, formOf(options).depth), profile: PROFILES[options.profile] };
}

/**
 * Whether the figure of another tile can matter: a turned figure may reach over the border, and a lopsided one may
 * be nearer than a point's own.
 */
function needsNeighbours(options: Terms<ShapeOptions>): boolean {
  return options.angle !== 0 || (options.output === 'distance' && isPointed(options));
}

function isPointed({ form }: Terms<ShapeOptions>): boolean {
  return form === 'polygon' || form === 'star';
}
