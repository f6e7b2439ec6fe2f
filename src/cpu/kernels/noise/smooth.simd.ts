// What the loops of value, Perlin, surflet and simplex noise have in common.
import type { Precision } from '../../simd/code.js';
import { branch, forEachPoint, when } from '../../simd/control.js';
import { loop, times, variants, type Inputs } from '../../simd/loop.js';
import type { Int, Real } from '../../simd/values.js';
import { hashCells } from './hash.simd.js';
import { indexOf, keyDiffers, latticeSignature, locate, stepIndex } from './lattice.simd.js';
import type { Draw } from './random.simd.js';

/** A value, and its gradient per cell. The build drops the work on what is not used. */
export interface Sloped {
  readonly value: Real;
  readonly gradient: readonly Real[];
}

/** The vertices of the lattice that reach a point, and how they add up there. */
export interface Neighbourhood {
  /** For each vertex, how many cells it lies from the point's own cell along each axis. */
  readonly steps: readonly (readonly (Real | number)[])[];
  /** If the steps differ from place to place within a cell: a number that is the same only for the same steps. */
  readonly part?: Real;
  /** Changes the wrapped indices of a vertex before they are hashed. */
  reindex?(indices: Int[], vertex: number): Int[];
  /** The random numbers of a vertex. */
  draw(hash: Int, how: Draw): Real[];
  combine(drawn: readonly Real[][]): Sloped;
}

/** The point for which a neighbourhood is wanted. `curve` is the interpolation, as in kernels.ts. */
export interface Point {
  readonly cell: readonly Real[];
  readonly offset: readonly Real[];
  readonly curve: readonly Real[];
}

/** The loops of a noise at any points. That for float64 gives the gradient too, if it is wanted. */
export function smoothNoiseLoops(dimensions: number, around: (point: Point) => Neighbourhood) {
  return variants(['float32', 'float64'], (precision) =>
    loop(signatureOf(dimensions, precision), (inputs) => sample(inputs, precision, around)),
  );
}

function signatureOf(dimensions: number, precision: Precision) {
  return {
    ...latticeSignature(dimensions),
    curve: times(3, 'number'),
    cache: { used: 'uniform', keys: 'float64[]', numbers: `${precision}[]` },
    out: 'float64[]',
    wantsGradient: 'uniform',
    gradient: times(dimensions, 'float64[]'),
  } as const;
}

function sample(
  {
    count,
    axes,
    seeding,
    curve,
    cache,
    out,
    wantsGradient,
    gradient,
  }: Inputs<ReturnType<typeof signatureOf>>,
  precision: Precision,
  around: (point: Point) => Neighbourhood,
): void {
  const coefficients = curve.map((each) => each.to(precision));
  const how = { turn: seeding.turn.toInt(), precision, dimensions: axes.length };
  forEachPoint(count, (i) => {
    const { cell, offset } = locate(axes, i, precision);
    const { steps, part, reindex, draw, combine } = around({ cell, offset, curve: coefficients });

    // A column usually has the same vertices as in the row before, so it keeps their random numbers.
    const key = part ? [...cell, part.to('float64')] : cell;
    const keyAt = i.mul(key.length);
    let size = 0;
    const drawAndStore = () => {
      const cells = steps.map((step, vertex) => {
        const indices = axes.map((axis, a) => {
          const along = step[a];
          return stepIndex(
            indexOf(cell[a], axis),
            typeof along === 'number' ? along : along.toInt(),
            axis.period,
          );
        });
        return reindex?.(indices, vertex) ?? indices;
      });
      const numbers = hashCells(seeding, cells).flatMap((hash) => draw(hash, how));
      size = numbers.length;
      when(cache.used, () => {
        key.forEach((each, k) => cache.keys.store(keyAt, each, k));
        numbers.forEach((each, k) => cache.numbers.store(i.mul(size), each, k));
      });
      return numbers;
    };
    const load = () => Array.from({ length: size }, (_, k) => cache.numbers.load(i.mul(size), k));
    const numbers = branch(keyDiffers(cache.keys, keyAt, key), drawAndStore, load);

    const perVertex = size / steps.length;
    const byVertex = (all: Real[]) => steps.map((_, k) => all.slice(k * perVertex, (k + 1) * perVertex));
    out.store(i, combine(byVertex(numbers)).value.to('float64'));
    if (precision === 'float32') return;
    // Loading the numbers again leaves the registers to the value, which is wanted far more often.
    when(wantsGradient, () =>
      combine(byVertex(load())).gradient.forEach((slope, a) =>
        gradient[a].store(i, slope.mul(axes[a].frequency)),
      ),
    );
  });
}
