import {
  code,
  float,
  intProduct,
  product,
  resize,
  seedSum,
  sum,
  vector,
  vectorType,
  type Term,
} from '../../glsl/terms.js';
import { zoomFootprint } from '../../graph/context.js';
import type { GlslFrame, GlslResult, ForThisPass } from '../../graph/glsl-scope.js';
import type { GlslScope } from '../../graph/kind.js';
import type { Terms } from '../../graph/option-types.js';
import { turningOf } from '../normal-makers.js';
import { octavesOf, type Octave } from './octaves.js';
import type { FractalOptions } from './options.js';

/** The function that a fractal applies to each octave's value `n`, and its derivative. */
export type GlslShape = (n: string) => readonly [value: string, derivative: Term];

export function fractalGlsl(options: Terms<FractalOptions>, g: GlslScope, shape: GlslShape): GlslResult {
  const { source, slope } = options;
  const octaves = octavesOf(options, (term) =>
    typeof term === 'number' ? term : g.let('float', term, 'amplitude'),
  );
  const turning = turningOf(source, octaves);
  const added = options.combine === 'add';
  const valueType = vectorType(g.facts.ranges.length);
  const pointType = vectorType(g.facts.dimensions || 1);
  const total = g.variable(valueType, added ? 'sum' : 'product', `${valueType}(${added ? 0 : 1})`);
  // The sum of the octaves' gradients so far. It is the result's gradient if that is wanted; otherwise `slope` reads it.
  const gradientSum =
    g.wantsGradient || slope !== 0 ? g.variable(pointType, 'slopes', `${pointType}(0)`) : '';

  g.each(octaves.length, g.facts.cost / octaves.length, (pick) => {
    const { frame, zoom, turn } = octaveFrame(octaves, options, g, pick);
    const weight = pick(
      'float',
      octaves.map((o) => o.weight),
      'weight',
    );
    const { value, gradient } = gradientSum
      ? g.withGradient(source, frame)
      : { value: g.value(source, frame), gradient: '' };
    const [shaped, derivative] = shape(turning?.glsl(value, g, pick) ?? value);
    const turnedBack = turn ? code`${gradient} * ${turn}` : gradient;
    let term = shaped;
    if (slope !== 0) {
      // Per cell of the octave, so that `slope` means the same at any frequency.
      const perCell = pick(
        'float',
        octaves.map((o) => 1 / (source.facts.grain * Math.hypot(...o.turn))),
        'perCell',
      );
      g.statement(`${gradientSum} += ${product(turnedBack, perCell)};`);
      term = code`${term} / (1.0 + ${slope} * dot(${gradientSum}, ${gradientSum}))`;
    }
    const change = float(product(product(product(weight, zoom), derivative), turnedBack));
    if (added) {
      if (g.wantsGradient) g.statement(`${gradientSum} += ${change};`);
      g.statement(`${total} += ${product(weight, term)};`);
    } else {
      const factor = g.variable(valueType, 'factor', code`mix(${valueType}(1), ${term}, ${weight})`);
      if (g.wantsGradient)
        g.statement(code`${gradientSum} = ${gradientSum} * ${factor} + ${total} * ${change};`);
      g.statement(`${total} *= ${factor};`);
    }
  });
  return { value: total, gradient: gradientSum };
}

/** The frame in which this octave samples the source, and the scale and rotation that lead to it. */
function octaveFrame(
  octaves: readonly Octave<Term>[],
  { rotation, shift }: Terms<FractalOptions>,
  g: GlslScope,
  pick: ForThisPass,
): { frame: GlslFrame; zoom: Term; turn: Term } {
  const size = g.facts.dimensions || 1;
  const each = (type: string, hint: string, get: (octave: Octave<Term>) => Term) =>
    pick(type, octaves.map(get), hint);
  const zoom = each('float', 'zoom', (o) => o.zoom);
  const turn =
    rotation === 'none'
      ? ''
      : each(`mat${size}`, 'turn', ({ turn: [c, s] }) => `mat${size}(mat2(${c}, ${0 - s}, ${s}, ${c}))`);
  const offset = shift && each(vectorType(size), 'offset', (o) => resize(vector(o.offset), 2, size));
  const context = {
    scale: intProduct(
      g.context.scale,
      each('int', 'scale', (o) => o.scale),
    ),
    seed: seedSum(
      g.context.seed,
      each('uint', 'seed', (o) => o.seed),
    ),
    phase: sum(
      g.context.phase,
      each('float', 'phase', (o) => o.phase),
    ),
    footprint:
      g.context.footprint &&
      zoomFootprint(
        g.context,
        each('float', 'zoom', (o) => o.zoom * Math.hypot(...o.turn)),
      ),
  };
  const point =
    turn || offset || typeof zoom === 'string'
      ? sum(product(product(turn || 1, g.point()), zoom), offset)
      : zoom;
  return { frame: g.at(point, context), zoom, turn };
}
