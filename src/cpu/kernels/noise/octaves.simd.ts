// All octaves of a noise in one loop, for scattered points. Those share no cells, so nothing is kept between them.
import type { Precision } from '../../simd/code.js';
import { branch, forEachPoint, forRange, variable } from '../../simd/control.js';
import { loop, times } from '../../simd/loop.js';
import { dot, real, uniform } from '../../simd/values.js';
import { hashCell, weft } from './hash.simd.js';
import { cornersOf, indexOf, stepIndex } from './lattice.simd.js';
import type { Neighbourhood, Point } from './smooth.simd.js';

/**
 * Writes the octaves of a noise on the corners of cells into `layers`, `stride` apart, and their weighted sum into
 * `total`. `numbers` and `integers` describe one octave after another, as octaves.ts lays them out.
 */
export function octavesLoop(
  dimensions: number,
  precision: Precision,
  around: (point: Point) => Neighbourhood,
) {
  const signature = {
    count: 'uniform',
    p: times(dimensions, 'float64[]'),
    curve: times(3, 'number'),
    octaves: 'uniform',
    numbers: 'float64[]',
    integers: 'int[]',
    /** 1 if every period is a power of two or 0, so that a bit mask wraps the cells. */
    masked: 'uniform',
    stride: 'uniform',
    layers: 'float64[]',
    total: 'float64[]',
  } as const;
  return loop(signature, ({ count, p, curve, octaves, numbers, integers, masked, stride, layers, total }) => {
    const coefficients = curve.map((each) => each.to(precision));
    forEachPoint(count, (i) => {
      const [x, y, z] = p.map((each) => each.load(i));
      const sum = variable(real('float64', 0));
      const next = variable(uniform(0));
      forRange(uniform(0), octaves, 1, (octave) => {
        const first = next.get();
        let taken = 0;
        const take = () => numbers.broadcast(first.add(taken++));
        const integer = (k: number) => integers.broadcast(octave.mul(2 + dimensions).add(k));

        const inCells = p.map((_, a) => (a < 2 ? dot([x, y], [take(), take()]).add(take()) : z.mul(take())));
        const cell = inCells.map((each) => each.floor());
        // The indices of the near and the far side of the cell, along one axis after another.
        const sides = branch(
          masked,
          () =>
            cell.flatMap((each, a) => {
              const mask = integer(2 + a);
              return [0, 1].map((step) => each.toInt().add(step).and(mask));
            }),
          () =>
            cell.flatMap((each) => {
              const axis = { period: take(), inverse: take() };
              return [0, 1].map((step) => stepIndex(indexOf(each, axis), step, axis.period));
            }),
        );

        const { draw, combine } = around({
          cell,
          offset: inCells.map((each, a) => each.sub(cell[a]).to(precision)),
          curve: coefficients,
        });
        const [start, how] = [integer(0), { turn: integer(1), precision, dimensions }];
        const corners = cornersOf(dimensions).map((steps) => steps.map((step, a) => sides[2 * a + step]));
        const drawn = corners.map((indices) => draw(hashCell(weft, start, indices), how));
        const value = combine(drawn).value.to('float64');
        layers.store(octave.mul(stride).add(i), value);
        sum.set(sum.get().add(value.mul(take())));
        next.set(first.add(taken));
      });
      total.store(i, sum.get());
    });
  });
}
