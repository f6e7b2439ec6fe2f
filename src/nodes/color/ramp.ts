import riseChunk from '../../../glsl/math/rise.glsl';
import { code, vector, vectorType } from '../../glsl/terms.js';
import { builder, givesVector } from '../../graph/builder.js';
import { nodeKind, nodeType } from '../../graph/kind.js';
import { input, optional } from '../../graph/options.js';
import { bounds } from '../math/bounds.js';
import { checkScalar } from '../math/operand.js';
import { rise } from '../math/rise.js';
import { perlin } from '../noise/perlin.js';
import { filterRamp } from './ramp-filter.js';
import { placeStops, stopsOption, type Stop } from './stops.js';

const options = {
  source: input('A scalar field.'),
  stops: stopsOption,
  from: optional(
    bounds(undefined, 'The values at positions 0 and 1. By default the source’s declared range.'),
  ),
};

const kind = nodeKind({
  type: 'ramp',
  options,
  describe({ source, stops, from }, { at }) {
    checkScalar(source, at('source'));
    const placed = placeStops(stops);
    const hardStop = placed.some(({ position }, i) => position === placed[i - 1]?.position);
    return {
      ranges: placed[0].color.map(() => [0, 1]),
      content: 'color',
      cost: 0.05 * (placed.length + 1),
      stepped: source.facts.stepped || hardStop || (!!from && from[0] === from[1]),
    };
  },
  glsl({ source, stops, from = source.declared[0] }, g) {
    const placed = placeStops(stops);
    const rise = g.use(riseChunk);
    const t = g.let('float', code`${rise}(${g.value(source)}, ${from[0]}, ${from[1]})`, 'along');
    const color = g.variable(vectorType(g.facts.ranges.length), 'ramp', vector(placed[0].color));
    placed.slice(1).forEach((stop, i) => {
      const share = code`${rise}(${t}, ${placed[i].position}, ${stop.position})`;
      g.statement(`${color} = mix(${color}, ${vector(stop.color)}, ${share});`);
    });
    return color;
  },
  sample({ source, stops, from = source.declared[0] }, { out, value }) {
    const placed = placeStops(stops) as Stop[];
    const x = value(source);
    return () => {
      const t = rise(x[0], from[0], from[1]);
      out.set(placed[0].color);
      for (let i = 1; i < placed.length; i++) {
        const { position, color } = placed[i];
        const share = rise(t, placed[i - 1].position, position);
        for (let c = 0; c < color.length; c++) out[c] += (color[c] - out[c]) * share;
      }
    };
  },
  filter: (values, f) =>
    filterRamp(values, f, ({ source, stops, from = source.declared[0] }) => ({
      from,
      stops: placeStops(stops),
    })),
});

/** Colours a scalar field by CSS hex stops, mixed in linear light. */
export const ramp = givesVector(builder(kind, 'source', 'stops'));

export const rampNode = /* @__PURE__ */ nodeType({
  kind,
  group: 'color',
  summary: 'Colours a scalar field by a list of stops, mixed in linear light.',
  examples: () => [
    ramp(perlin(), ['#0b2545', [0.45, '#3a8fb7'], [0.55, '#e8d8a8'], [0.7, '#4f7942'], '#ffffff']),
    ramp(perlin(), ['#f000', '#0f0', [0.5, '#00f'], [0.5, '#fff']], { from: [0.5, -0.5] }),
  ],
});
