import { fail } from '../../error.js';
import { standIn } from '../../filter/copy.js';
import { add, channelOf, multiply, named, square, squareRoot } from '../../filter/expressions.js';
import { moved } from '../../filter/rules/moves.js';
import { code, factor, product, resize, seedSum, sum, vector, vectorType } from '../../glsl/terms.js';
import { builder } from '../../graph/builder.js';
import { nodeKind, nodeType, type GraphNode, type GlslScope } from '../../graph/kind.js';
import { input, live, number, perAxis, spread } from '../../graph/options.js';
import { salt } from '../../hash/salt.js';
import { pack } from '../color/pack.js';
import { perlin } from '../noise/perlin.js';
import { voronoi } from '../voronoi/voronoi.js';

const options = {
  source: input('The field to bend.'),
  by: input('The displacement: a channel for each axis, or a scalar field, which is reseeded for each.'),
  amount: perAxis(live(number(0.1, -1e3, 1e3, 'UV units of displacement for each unit of `by`.'))),
};

const kind = nodeKind({
  type: 'warp',
  options,
  moves: true,
  jumps: ({ by }) => by.facts.stepped,
  describe({ source: { facts: source }, by: { facts: by }, amount }, { at }) {
    const axes = source.dimensions || 1;
    const channels = by.ranges.length;
    if (channels > axes)
      fail(at('by'), `${channels} channels do not fit a ${axes}D source; give at most ${axes}`);
    const reach = spread(amount, axes, at('amount')).reduce((total, each) => total + Math.abs(each), 0);
    return {
      ranges: source.ranges,
      content: source.content,
      steepness: source.steepness * (1 + (reach && reach * by.steepness)) || 0,
      cost: source.cost + 0.1,
      reseeds: Math.max(source.reseeds, by.reseeds + 1),
    };
  },
  shares({ source, by }) {
    const passes = by.facts.ranges.length > 1 ? 1 : source.facts.dimensions || 1;
    return [[`displacement ${by.id} ${passes}`, passes * by.facts.cost]];
  },
  glsl({ source, by, amount }, g) {
    const axes = source.facts.dimensions || 1;
    const channels = by.facts.ranges.length;
    const key = JSON.stringify(['reseeded', by.id, axes, g.at(1)]);
    const offset =
      channels > 1 ? resize(g.value(by), channels, axes) : g.once(key, () => reseeded(by, axes, g));
    const moved = resize(`${product(offset, factor(spread(amount, axes)))}`, axes, g.facts.dimensions || 1);
    return g.value(source, g.at(sum(g.point(), moved)));
  },
  sample({ source, by, amount }, { p, out, context, at, value }) {
    const channels = by.facts.ranges.length;
    const moves = spread(amount, source.facts.dimensions || 1).map((each, axis) => {
      const frame = at(undefined, {
        seed: (context.seed + (channels > 1 ? 0 : salt(by.facts.reseeds, axis))) | 0,
      });
      return { amount: each, from: value(by, frame), index: channels > 1 ? axis : 0 };
    });
    const moved = at((q) => {
      for (let axis = 0; axis < moves.length; axis++)
        q[axis] = p[axis] + moves[axis].amount * moves[axis].from[moves[axis].index];
    });
    const result = value(source, moved);
    return () => out.set(result);
  },
  filter({ source, by }, f) {
    // A displacement that jumps, such as a random number for each cell, is the same all over most pixels.
    if (by.facts.stepped) return moved(f);
    const displacement = f.filtered(by, by.facts.ranges.length === 1);
    const axes = source.facts.dimensions || 1;
    // What has faded out of the displacement spreads the pixel out. A pixel of width w has the variance w² / 12.
    const growth = spread(0, axes).map((_, axis) => {
      const amount = f.option((terms) => spread(terms.amount, axes)[axis]);
      return multiply(multiply(square(amount), 12 / axes), channelOf(displacement.variance, axis));
    });
    const footprint = squareRoot(growth.reduce(add, square(f.footprint)));
    return moved(f, {
      footprint: named('footprint', footprint),
      others: { by: standIn(by, displacement.mean) },
    });
  },
});

/** Samples a field at `p + amount · by(p)`. It tiles when both fields do. */
export const warp = builder(kind, 'source', 'by');

export const warpNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'domain',
  summary: 'Displaces the coordinates by another field before the source is sampled.',
  examples: () => [
    warp(voronoi({ output: 'edge', frequency: 5 }), { by: perlin({ frequency: 6 }), amount: 0.08 }),
    warp(perlin({ dimensions: 3 }), { by: pack(perlin(), perlin({ seed: 1 })), amount: [0.1, -0.2, 0] }),
    warp(perlin({ dimensions: 1 }), {
      by: warp(perlin({ frequency: 2 }), { by: perlin({ frequency: [2, 2, 2] }) }),
    }),
  ],
});

/** Makes a vector from a scalar field by sampling it with a different seed for each axis. */
function reseeded(by: GraphNode, axes: number, g: GlslScope): string {
  const type = vectorType(axes);
  const offset = g.variable(type, 'offset', `${type}(0)`);
  const each = Array.from({ length: axes }, (_, axis) => axis);
  g.each(axes, by.facts.cost, (pick) => {
    const seed = seedSum(
      g.context.seed,
      pick(
        'uint',
        each.map((axis) => salt(by.facts.reseeds, axis)),
        'seed',
      ),
    );
    const direction = pick(
      type,
      each.map((axis) => vector(each.map((other) => +(other === axis)))),
      'direction',
    );
    g.statement(code`${offset} += ${direction} * ${g.value(by, g.at(1, { seed }))};`);
  });
  return offset;
}
