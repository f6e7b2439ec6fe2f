import overlapChunk from '../../../glsl/domain/overlap.glsl';
import { moved } from '../../filter/rules/moves.js';
import { code, float, product, vector, vectorType, type Term } from '../../glsl/terms.js';
import { builder } from '../../graph/builder.js';
import type { Facts } from '../../graph/facts.js';
import { nodeKind, nodeType, type GlslScope, type GraphNode } from '../../graph/kind.js';
import type { Terms } from '../../graph/option-types.js';
import { boolean, input, live, number, perAxis, spread } from '../../graph/options.js';
import { ramp } from '../color/ramp.js';
import { SRGB } from '../color/space.js';
import { fbm } from '../fractal/fbm.js';
import { ease } from '../math/rise.js';
import { perlin } from '../noise/perlin.js';

// A cross-fade loses contrast, because the squares of its weights add up to less than 1. Pushing the result away from
// one more sample, taken elsewhere, mends that: with q for that sum, `extra + (faded − extra) · 2 / (1 + q)` has weights
// that add up to 1 and whose squares do too. So it keeps the mean and the variance without having to know either.

const options = {
  source: input(
    'A photo or any field. It is enlarged by `1 + width`, so that its ends can overlap, and kept within its declared range.',
  ),
  width: live(number(0.25, 0.01, 0.5, 'The width of the band in which the ends are blended, in UV units.')),
  axes: perAxis(boolean(true, 'Whether to make it tile along each axis.')),
};

const kind = nodeKind({
  type: 'seamless',
  options,
  moves: true,
  jumps: () => true,
  describe({ source: { facts, declared }, axes }, { at }) {
    const joined = spread(axes, facts.dimensions || 1, at('axes'));
    const samples = 2 ** joined.filter(Boolean).length + 1;
    return {
      ranges: declared,
      content: facts.content,
      axes: facts.axes.map((axis, i) => (joined[i] ? { period: 1 } : axis)),
      cost: samples * (facts.cost + 0.1),
    };
  },
  glsl(values, g) {
    const { source } = values;
    const type = vectorType(g.facts.ranges.length);
    const samples = samplesGlsl(values, g);
    const total = g.variable(type, 'blended', `${type}(0)`);
    const convert = (value: string, way: typeof SRGB.enterGlsl) => {
      if (!blendsInSrgb(source)) return value;
      return type === 'vec3' ? way(value, g) : `vec4(${way(`${value}.xyz`, g)}, ${value}.w)`;
    };
    g.each(samples.length, source.facts.cost, (pick) => {
      const points = samples.map(({ point }) => point);
      const weights = samples.map(({ weight }) => weight);
      const frame = g.at(float(pick(vectorType(g.facts.dimensions || 1), points, 'p')));
      const value = convert(g.value(source, frame), SRGB.enterGlsl);
      g.statement(`${total} += ${product(pick('float', weights, 'weight'), value)};`);
    });
    if (isUnitVector(g.facts)) g.statement(`${total} /= max(length(${total}), 1e-6);`);
    const [lows, highs] = [0, 1].map((end) => vector(source.declared.map((range) => range[end])));
    return `clamp(${convert(total, SRGB.leaveGlsl)}, ${lows}, ${highs})`;
  },
  sample(values, s) {
    const { p, out, facts } = s;
    const joined = joinedAxes(values);
    const along = (axis: number) => overlap(p[axis], values.width);
    const sampleAt = (coordinate: (axis: number) => number) =>
      s.value(
        values.source,
        s.at((q) => {
          q.set(p);
          for (const axis of joined) q[axis] = coordinate(axis);
        }),
      );
    const corners = cornersOf(joined).map((ends) => ({
      ends,
      value: sampleAt((axis) => along(axis)[ends.includes(axis) ? 'end' : 'start']),
    }));
    const extra = sampleAt((axis) => along(axis).middle);
    const limits = values.source.declared;
    const encodedChannels = blendsInSrgb(values.source) ? 3 : 0;
    const read = (value: Float64Array, i: number) => (i < encodedChannels ? SRGB.enter(value[i]) : value[i]);

    return () => {
      out.fill(0);
      let squares = 0;
      for (const { ends, value } of corners) {
        let weight = 1;
        for (const axis of joined)
          weight *= ends.includes(axis) ? along(axis).weight : 1 - along(axis).weight;
        squares += weight * weight;
        for (let i = 0; i < limits.length; i++) out[i] += weight * read(value, i);
      }
      for (let i = 0; i < limits.length; i++) {
        const pushed = read(extra, i) + ((out[i] - read(extra, i)) * 2) / (1 + squares);
        out[i] = i < encodedChannels ? SRGB.leave(pushed) : pushed;
      }
      const length = isUnitVector(facts) ? Math.max(Math.hypot(...out), 1e-6) : 1;
      limits.forEach(([low, high], i) => (out[i] = Math.min(Math.max(out[i] / length, low), high)));
    };
  },
  filter: (_, f) => moved(f),
});

/** Makes a photo or any field tile by blending its ends, without the loss of contrast of a cross-fade. */
export const seamless = builder(kind, 'source');

export const seamlessNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'domain',
  summary: 'Makes a photo or any field tile by blending its ends, and keeps its contrast there.',
  examples: () => [
    seamless(fbm(perlin({ frequency: 5.3, tiling: false }), { octaves: 3 })),
    seamless(ramp(perlin({ frequency: [2, 2, 1.5], tiling: [true, true, false] }), ['#123', '#fda']), {
      axes: [false, false, true],
    }),
  ],
});

/** `glsl/domain/overlap.glsl`. */
function overlap(x: number, width: number): { start: number; end: number; middle: number; weight: number } {
  const intoBand = x + width / 2 - Math.floor(x + width / 2);
  const folded = 0.25 - Math.abs(x + 0.25 - Math.floor(x + 0.25) - 0.5);
  return {
    start: intoBand / (1 + width),
    end: (intoBand + 1) / (1 + width),
    middle: 0.5 + folded / (1 + width),
    weight: ease(intoBand, width, 0),
  };
}

/** The points at which the source is sampled, and their weights. The extra sample comes last. */
function samplesGlsl(values: Terms<typeof options>, g: GlslScope): { point: string; weight: Term }[] {
  const dimensions = g.facts.dimensions || 1;
  const joined = joinedAxes(values);
  const p = g.let(vectorType(dimensions), g.point(), 'p');
  const coordinates = dimensions > 1 ? [...'xyzw'.slice(0, dimensions)].map((name) => `${p}.${name}`) : [p];
  const along = (axis: number) =>
    g.let('vec4', code`${g.use(overlapChunk)}(${coordinates[axis]}, ${values.width})`, 'overlap');
  const pointWith = (component: (axis: number) => string) => {
    const moved = coordinates.map((own, axis) =>
      joined.includes(axis) ? `${along(axis)}.${component(axis)}` : own,
    );
    return g.let(vectorType(dimensions), vector(moved), 'p');
  };

  const corners = cornersOf(joined).map((ends) => {
    const shares = joined.map((axis) => `${ends.includes(axis) ? '' : '1.0 - '}${along(axis)}.w`);
    return {
      point: pointWith((axis) => (ends.includes(axis) ? 'y' : 'x')),
      weight: g.let('float', shares.reduce<Term>(product, 1), 'weight'),
    };
  });
  const squares = corners.map(({ weight }) => `${weight} * ${weight}`).join(' + ');
  const push = g.let('float', `2.0 / (1.0 + ${squares})`, 'push');
  return [
    ...corners.map(({ point, weight }) => ({
      point,
      weight: g.let('float', product(push, weight), 'weight'),
    })),
    { point: pointWith(() => 'z'), weight: g.let('float', `1.0 - ${push}`, 'weight') },
  ];
}

function joinedAxes({ source, axes }: Terms<typeof options>): number[] {
  return spread(axes, source.facts.dimensions || 1).flatMap((joined, axis) => (joined ? [axis] : []));
}

/** The samples that are cross-faded. Each lists the axes along which it comes from the far end of the tile. */
function cornersOf(axes: readonly number[]): number[][] {
  return axes.reduce<number[][]>((corners, axis) => corners.flatMap((ends) => [ends, [...ends, axis]]), [[]]);
}

/** In linear light, taking away a bright spot would leave a black one. Colours beyond 0..1 cannot be encoded, though. */
function blendsInSrgb({ facts, declared }: GraphNode): boolean {
  return (
    facts.content === 'color' &&
    declared.length >= 3 &&
    declared.every(([low, high]) => low >= 0 && high <= 1)
  );
}

function isUnitVector({ content, ranges }: Facts): boolean {
  return content === 'normal' && ranges.length === 3;
}
