import type { fbmNode } from '../../nodes/fractal/fbm.js';
import { octavesOf, type Octave } from '../../nodes/fractal/octaves.js';
import { octaveContext } from '../../nodes/fractal/reference.js';
import { ridgeShape, type ridgedNode } from '../../nodes/fractal/ridged.js';
import { conventionOf } from '../../nodes/normals.js';
import type { BatchScope, Frame, Kernel, OptionsOf, Result, Samples } from './batch.js';
import { affine } from './coordinates.js';
import * as loops from './math.loops.js';
import { isOnGrid, isSmoothNoise, sumOnGrid, type SmoothOptions } from './noise/grid.js';
import { octavesAtOnce } from './noise/octaves.js';
import { constantSamples, weightedSum, plus, power, product, scaled } from './operations.js';
import { compute, mapped } from './stages.js';

/** What a fractal makes of an octave's value, and the derivative of that unless it is 1. */
interface Shape {
  value(x: Samples): Samples;
  derivative?: (x: number) => number;
}

/** An octave's share of each channel, and of each axis of the gradient if that is wanted. Neither is weighted yet. */
interface Layer extends Required<Result> {
  readonly octave: Octave;
}

const UNCHANGED: Shape = { value: (x) => x };

export const fbm: Kernel<typeof fbmNode> = (options, s) => fractal(options, s, UNCHANGED);

export const turbulence: Kernel<typeof fbmNode> = (options, s) =>
  fractal(options, s, { value: (x) => compute(s, loops.abs, { x }), derivative: Math.sign });

export const ridged: Kernel<typeof ridgedNode> = ({ sharpness, ...options }, s) =>
  fractal(options, s, {
    value: (x) => power(s, compute(s, loops.ridge, { x }), sharpness),
    derivative: ridgeShape(sharpness).derivative,
  });

function fractal(options: OptionsOf<typeof fbmNode>, s: BatchScope, shape: Shape): Result | undefined {
  const { source, slope: damping } = options;
  // The reference turns normals with their octave.
  if (options.rotation !== 'none' && conventionOf(source)) return undefined;

  const octaves = octavesOf(options) as Octave[];
  const sloped = s.wantsGradient || damping > 0;
  const plainSum = !sloped && shape === UNCHANGED && options.combine === 'add';
  const { type } = source.kind;
  if (plainSum && isSmoothNoise(type) && !s.scattered) {
    const terms = octaves.map((octave) => ({ ...octaveFrame(s, octave), weight: octave.weight }));
    if (terms.every((term) => isOnGrid(term, source.facts.dimensions)))
      return { value: [sumOnGrid(s, type, source.options as SmoothOptions, terms)] };
  }
  const atOnce = sloped ? undefined : octavesAtOnce(s, source, octaves);
  if (atOnce && plainSum) return { value: [atOnce.total] };

  let slopeSoFar = s.p.map(() => s.zeros);
  const layers = octaves.map((octave, k): Layer => {
    if (atOnce) return { octave, value: [shape.value(atOnce.layers[k])], gradient: [] };
    const frame = octaveFrame(s, octave);
    const slope = sloped ? turnedBack(s, s.withGradient(source, frame).gradient, octave) : [];
    const channels = s.value(source, frame);
    let value = channels.map(shape.value);
    if (damping) {
      const perCell = 1 / (source.facts.grain * Math.hypot(...octave.turn));
      slopeSoFar = slopeSoFar.map((each, axis) => plus(s, each, slope[axis], perCell));
      const [x, y, z, w] = slopeSoFar;
      value = value.map((term) => compute(s, loops.damped, { term, x, y, z, w, damping }));
    }
    if (!s.wantsGradient) return { octave, value, gradient: [] };
    const derivative = shape.derivative && mapped(s, channels[0], shape.derivative);
    const gradient = slope
      .slice(0, s.facts.dimensions)
      .map((each) => (derivative ? product(s, each, derivative) : each));
    return { octave, value, gradient };
  });
  const { value, gradient } = (options.combine === 'add' ? added : multiplied)(s, layers);
  return s.wantsGradient ? { value, gradient } : { value };
}

/** Where an octave samples the source. */
function octaveFrame(s: BatchScope, octave: Octave): Frame {
  const { zoom, offset } = octave;
  const [cos, sin] = octave.turn;
  const [x, y, ...rest] = s.p;
  const p = [
    affine(s, [x, y], [zoom * cos, zoom * sin], offset[0]),
    affine(s, [y, x], [zoom * cos, -zoom * sin], offset[1]),
    ...rest.map((each) => affine(s, [each], [zoom])),
  ];
  return { p, context: octaveContext(octave, s.context) };
}

/** An octave's gradient, along the fractal's own axes. */
function turnedBack(
  s: BatchScope,
  [x, y, ...rest]: readonly Samples[],
  { turn: [cos, sin] }: Octave,
): Samples[] {
  return [weightedSum(s, [x, y], [cos, -sin]), weightedSum(s, [x, y], [sin, cos]), ...rest];
}

function added(s: BatchScope, layers: readonly Layer[]): Result {
  const weights = layers.map(({ octave }) => octave.weight);
  const zoomed = layers.map(({ octave }) => octave.weight * octave.zoom);
  return {
    value: layers[0].value.map((_, c) =>
      weightedSum(
        s,
        layers.map(({ value }) => value[c]),
        weights,
      ),
    ),
    gradient: layers[0].gradient.map((_, a) =>
      weightedSum(
        s,
        layers.map(({ gradient }) => gradient[a]),
        zoomed,
      ),
    ),
  };
}

function multiplied(s: BatchScope, layers: readonly Layer[]): Result {
  let value = layers[0].value.map(() => constantSamples(s, 1));
  let gradient = layers[0].gradient.map(() => s.zeros);
  for (const layer of layers) {
    const { weight, zoom } = layer.octave;
    const factors = layer.value.map((term) => scaled(s, term, weight, 1 - weight));
    // The product rule.
    gradient = layer.gradient.map((change, axis) =>
      plus(s, product(s, gradient[axis], factors[0]), product(s, value[0], change), weight * zoom),
    );
    value = value.map((each, c) => product(s, each, factors[c]));
  }
  return { value, gradient };
}
