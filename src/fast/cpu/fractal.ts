import type { GraphNode } from '../../graph/kind.js';
import type { fbmNode } from '../../nodes/fractal/fbm.js';
import { octavesOf, type Octave } from '../../nodes/fractal/octaves.js';
import { octaveContext } from '../../nodes/fractal/reference.js';
import { ridgeShape, type ridgedNode } from '../../nodes/fractal/ridged.js';
import type { perlinNode } from '../../nodes/noise/perlin.js';
import {
  staged,
  type BatchScope,
  type Frame,
  type Kernel,
  type Lane,
  type Lanes,
  type OptionsOf,
} from './batch.js';
import { affine } from './coordinates.js';
import { cornerNoise } from './lattice/corners.js';
import { onGrid, sumGrids, type GridLattice } from './lattice/grid.js';
import { absolute, limited, mapped, power, product } from './operations.js';
import { singleOctaves } from './single/octaves.js';
import { constantLane, weightedSum, type Summand } from './sums.js';

/** What a fractal makes of an octave's value, and the derivative of that unless it is 1. */
interface Shape {
  value(n: Lane): Lane;
  derivative?: (n: number) => number;
}

/** An octave's share of each channel, and of each axis of the gradient if that is wanted. */
interface Layer {
  readonly weight: number;
  readonly terms: readonly Lane[];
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

function fractal(options: OptionsOf<typeof fbmNode>, s: BatchScope, shape: Shape): Lanes {
  const { source, slope: damping } = options;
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

/** Octaves of value or Perlin noise that all stay on the grid are one sum, with no lane for each. */
function gridOctaves({ kind: { type }, options }: GraphNode, octaves: readonly Octave[], s: BatchScope) {
  if ((type !== 'perlin' && type !== 'value') || octaves.some(({ turn }) => turn[0] && turn[1])) return;
  const terms: [GridLattice, number][] = [];
  for (const octave of octaves) {
    const frame = octaveFrame(s, octave);
    const grid = onGrid(s, cornerNoise(type, options as OptionsOf<typeof perlinNode>, frame.context), frame);
    if (!grid) return;
    terms.push([grid, octave.weight]);
  }
  return sumGrids(s, terms);
}

function added(s: BatchScope, layers: readonly Layer[]): Lanes {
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

function multiplied(s: BatchScope, layers: readonly Layer[]): Lanes {
  let value = layers[0].terms.map(() => constantLane(s, 1));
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

/** Only diagonal turns leave the grid: a right angle swaps its columns and rows. */
function octaveFrame(s: BatchScope, octave: Octave): Frame {
  const {
    zoom,
    turn: [cos, sin],
    offset,
  } = octave;
  const [x, y, ...rest] = s.p;
  const p = [
    affine(
      s,
      [
        [x, zoom * cos],
        [y, zoom * sin],
      ],
      offset[0],
    ),
    affine(
      s,
      [
        [y, zoom * cos],
        [x, -zoom * sin],
      ],
      offset[1],
    ),
    ...rest.map((each) => affine(s, [[each, zoom]], 0)),
  ];
  return { p, context: octaveContext(octave, s.context) };
}

function turnedBack(s: BatchScope, [x, y, ...rest]: readonly Lane[], [cos, sin]: Octave['turn']): Lane[] {
  return [
    weightedSum(s, [
      [x, cos],
      [y, -sin],
    ]),
    weightedSum(s, [
      [x, sin],
      [y, cos],
    ]),
    ...rest,
  ];
}

function damped(s: BatchScope, term: Lane, [x, y, z, w]: readonly Lane[], damping: number): Lane {
  return staged(s, (out) => {
    for (let i = 0; i < out.length; i++)
      out[i] = term[i] / (1 + damping * (x[i] * x[i] + y[i] * y[i] + z[i] * z[i] + w[i] * w[i]));
  });
}
