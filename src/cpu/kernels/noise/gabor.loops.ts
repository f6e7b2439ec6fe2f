// The formula of src/nodes/noise/gabor.ts: a weighted mean of the patches of waves that reach a point.
import { GABOR_LEAST_WEIGHT, GABOR_RADIUS } from '../../../nodes/noise/gabor.js';
import { forEachPoint, forRange, variable, when } from '../../simd/control.js';
import { loop } from '../../simd/loop.js';
import { dot, int, real, uniform, type Int, type Real } from '../../simd/values.js';
import { sine } from '../math.simd.js';
import { hashCells } from './hash.simd.js';
import { indexOf, latticeSignature, locate } from './lattice.simd.js';

/** Patches from this many cells along each axis can reach a point. */
const CELLS = 2 * GABOR_RADIUS + 1;

export const gabor = loop(
  {
    ...latticeSignature(2),
    angle: 'float64[]',
    angleJitter: 'number',
    waves: 'number',
    phase: 'number',
    out: 'float64[]',
  },
  ({ count, axes, seeding, angle, angleJitter, waves, phase, out }) =>
    forEachPoint(count, (i) => {
      const { cell, offset } = locate(axes, i, 'float64');
      const firstSteps = offset.map((each) => each.sub(GABOR_RADIUS).floor());
      const [total, weights] = [0, GABOR_LEAST_WEIGHT].map((each) => variable(real('float64', each)));
      forEachCell((counts) => {
        const steps = counts.map((each, a) => each.add(firstSteps[a]));
        const indices = axes.map((axis, a) => indexOf(cell[a].add(steps[a]), axis));
        const randoms = (...items: number[]) =>
          hashCells(
            seeding,
            items.map((item) => [...indices, int(item)]),
          ).map(fraction);

        const [x, y] = randoms(0, 1).map((place, a) => offset[a].sub(steps[a]).sub(place));
        const fade = dot([x, y], [x, y])
          .mul(GABOR_RADIUS ** -2)
          .from(1)
          .max(0);
        when(fade.differsFrom(0).any(), () => {
          const [stray, shift] = randoms(2, 3);
          const turns = angle
            .load(i)
            .add(angleJitter.mul(stray.mul(2).sub(1)))
            .mul(1 / 360);
          const across = y.mul(cosine(turns)).sub(x.mul(sine(turns)));
          const weight = fade.squared().mul(fade);
          total.set(total.get().add(weight.mul(cosine(waves.mul(across).add(shift).add(phase)))));
          weights.set(weights.get().add(weight));
        });
      });
      out.store(i, total.get().div(weights.get()));
    }),
);

function forEachCell(visit: (counts: Real[]) => void): void {
  forRange(uniform(0), uniform(CELLS), 1, (row) =>
    forRange(uniform(0), uniform(CELLS), 1, (column) =>
      visit([column, row].map((each) => each.toInt().to('float64'))),
    ),
  );
}

function fraction(hash: Int): Real {
  return hash
    .shiftRight(16)
    .to('float64')
    .add(0.5)
    .mul(2 ** -16);
}

function cosine(turns: Real): Real {
  return sine(turns.add(0.25));
}
