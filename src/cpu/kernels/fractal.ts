import type { fbmNode } from '../../nodes/fractal/fbm.js';
import { octavesOf, type Octave } from '../../nodes/fractal/octaves.js';
import { ridgeShape, type ridgedNode } from '../../nodes/fractal/ridged.js';
import { conventionOf } from '../../nodes/normals.js';
import { staged, type BatchScope, type Kernel, type Samples, type Result, type OptionsOf } from './batch.js';
import { gridOctaves, octaveFrame, turnedBack } from './octave-frames.js';
import { absolute, limited, mapped, power, product } from './operations.js';
import { singleOctaves } from './single/octaves.js';
import { constantSamples, weightedSum, type Summand } from './sums.js';

/** What a fractal makes of an octave's value, and the derivative of that unless it is 1. */
interface Shape {
  value(n: Samples): Samples;
  derivative?: (n: number) => number;
}

/** An octave's share of each channel, and of each axis of the gradient if that is wanted. */
interface Layer {
  readonly weight: number;
  readonly terms: readonly Samples[];
  readonly changes: readonly Summand[];
}

export const fbm: Kernel<typeof fbmNode> = (options, s) => fractal(options, s, { value: (n) => n });

export const turbulence: Kernel<typeof fbmNode> = (options, s) =>
  fractal(options, s, { value: (n) => absolute(s, n), derivative: Math.sign });

export const ridged: Kernel<typeof ridgedNode> = ({ sharpness, ...options }, s) =>
  fractal(options, s, {
    value: (n) => power(s, limited(s, weightedSum(s, [[absolute(s, n), -1]], 1), 0, 1), sharpness),
    derivative: ridgeShape(sharpness).derivative,
  });

function fractal(options: OptionsOf<typeof fbmNode>, s: BatchScope, shape: Shape): Result | undefined {
  const { source, slope: damping } = options;
  // The reference turns normals with their octave.
  if (options.rotation !== 'none' && conventionOf(source)) return undefined;
  let rise = s.p.map(() => s.zeros);
  const octaves = octavesOf(options) as Octave[];
  const linear = !shape.derivative && options.combine === 'add';
  const atOnce = damping ? undefined : singleOctaves(source.kind.type, source.options, octaves, s, linear);
  if (atOnce && linear) return { value: atOnce };
  const summed = linear && !damping && !s.wantsGradient && gridOctaves(source, octaves, s);
  if (summed) return { value: [summed] };
  const layers = octaves.map((octave, o): Layer => {
    const { weight, zoom, turn } = octave;
    if (atOnce) return { weight, terms: [shape.value(atOnce[o])], changes: [] };
    const frame = octaveFrame(s, octave);
    const gradient =
      s.wantsGradient || damping ? turnedBack(s, s.withGradient(source, frame).gradient, turn) : [];
    const values = s.value(source, frame);
    let terms = values.map(shape.value);
    if (damping) {
      const perCell = 1 / (source.facts.grain * Math.hypot(...turn));
      rise = rise.map((lane, axis) =>
        weightedSum(s, [
          [lane, 1],
          [gradient[axis], perCell],
        ]),
      );
      terms = terms.map((term) => damped(s, term, rise, damping));
    }
    const axes = s.wantsGradient ? gradient.slice(0, s.facts.dimensions) : [];
    const derivative = s.wantsGradient && shape.derivative && mapped(s, values[0], shape.derivative);
    const changes = axes.map((lane): Summand => [
      derivative ? product(s, lane, derivative) : lane,
      weight * zoom,
    ]);
    return { weight, terms, changes };
  });
  const { value, gradient } = options.combine === 'add' ? added(s, layers) : multiplied(s, layers);
  return s.wantsGradient ? { value, gradient } : { value };
}

function added(s: BatchScope, layers: readonly Layer[]): Result {
  return {
    value: layers[0].terms.map((_, c) =>
      weightedSum(
        s,
        layers.map(({ terms, weight }) => [terms[c], weight]),
      ),
    ),
    gradient: layers[0].changes.map((_, axis) =>
      weightedSum(
        s,
        layers.map(({ changes }) => changes[axis]),
      ),
    ),
  };
}

function multiplied(s: BatchScope, layers: readonly Layer[]): Result {
  let value = layers[0].terms.map(() => constantSamples(s, 1));
  let gradient = layers[0].changes.map(() => s.zeros);
  for (const { weight, terms, changes } of layers) {
    const factors = terms.map((term) => weightedSum(s, [[term, weight]], 1 - weight));
    gradient = changes.map(([change, gain], axis) =>
      weightedSum(s, [
        [product(s, gradient[axis], factors[0]), 1],
        [product(s, value[0], change), gain],
      ]),
    );
    value = value.map((lane, c) => product(s, lane, factors[c]));
  }
  return { value, gradient };
}

function damped(s: BatchScope, term: Samples, [x, y, z, w]: readonly Samples[], damping: number): Samples {
  return staged(s, (out) => {
    for (let i = 0; i < out.length; i++)
      out[i] = term[i] / (1 + damping * (x[i] * x[i] + y[i] * y[i] + z[i] * z[i] + w[i] * w[i]));
  });
}
