// Surflet and simplex noise: a random unit gradient at each vertex, faded radially, and added up.
import { simplexVertices } from '../../../nodes/noise/simplex.js';
import { surfletVertices } from '../../../nodes/noise/surflet.js';
import { surfletScale, type Vertices } from '../../../nodes/noise/surflets-reference.js';
import { variants } from '../../simd/loop.js';
import { dot, sum, type Mask, type Real } from '../../simd/values.js';
import { fract } from '../math.simd.js';
import { cornersOf } from './lattice.simd.js';
import { unitVector } from './random.simd.js';
import { smoothNoiseLoops, type Neighbourhood, type Point } from './smooth.simd.js';

export const surflet = variants([2, 3], (dimensions) =>
  smoothNoiseLoops(dimensions, ({ offset }) => {
    const steps = cornersOf(dimensions);
    return {
      steps,
      ...surflets(
        surfletVertices(dimensions),
        steps.map((step) => minus(offset, step)),
      ),
    };
  }),
);

export const simplex = variants([2, 3], (dimensions) =>
  smoothNoiseLoops(dimensions, dimensions === 2 ? twoRows : tetrahedron),
);

/** Two vertices in the row below a point, and two in the row above. Odd rows are moved by half a cell. */
function twoRows({ cell, offset: [x, y] }: Point): Neighbourhood {
  const lowerShift = cell[1].toInt().and(1).to(x.precision).mul(0.5);
  const vertices = [lowerShift, lowerShift.from(0.5)].flatMap((shift, row) => {
    const along = x.sub(shift);
    return [0, 1].map((side) => ({
      step: [along.floor().add(side), row],
      offset: [fract(along).sub(side), y.sub(row)],
    }));
  });
  return {
    steps: vertices.map(({ step }) => step),
    // All points in half a cell have the same four, so on a grid whole rows reuse them.
    part: x.sub(0.5).floor(),
    ...surflets(
      simplexVertices(2),
      vertices.map(({ offset }) => offset),
    ),
  };
}

/** The four vertices around a point: two corners of its cell, the cell's centre and that of a neighbour. */
function tetrahedron({ offset }: Point): Neighbourhood {
  const nearest = offset.map((each) => indicator(each.atLeast(0.5), each));
  const inwards = nearest.map((step) => step.add(step).from(1));
  const [x, y, z] = minus(offset, nearest).map((each) => each.abs());
  const [xy, xz, yz] = [x.atLeast(y), x.atLeast(z), y.atLeast(z)];
  // The second corner lies along the axis on which the point is farthest from the nearest corner, and the second
  // centre along that on which it is nearest.
  const most = [xy.and(xz), xy.not().and(yz), xz.or(yz).not()];
  const least = [xy.or(xz).not(), xy.and(yz.not()), xz.and(yz)];
  const corner = nearest.map((step, a) => step.add(most[a].select(inwards[a], 0)));
  const centre = inwards.map((step, a) => least[a].select(step.from(0), 0));
  const fromCentre = offset.map((each) => each.sub(0.5));
  const choices = [...offset.map((each) => each.atLeast(0.5)), xy, xz, yz];
  return {
    steps: [nearest, corner, [0, 0, 0], centre],
    part: sum(choices.map((choice, bit) => choice.select(x.constant(2 ** bit), 0))),
    reindex: ([first, ...rest], vertex) => [first.add(first).add(vertex >> 1), ...rest],
    ...surflets(simplexVertices(3), [
      minus(offset, nearest),
      minus(offset, corner),
      fromCentre,
      minus(fromCentre, centre),
    ]),
  };
}

/** Adds up the surflets of vertices, given the offset from each of them to the point. */
function surflets(vertices: Vertices, offsets: readonly Real[][]): Pick<Neighbourhood, 'draw' | 'combine'> {
  const squaredRadius = vertices.radius ** 2;
  const scale = surfletScale(vertices) / squaredRadius ** 3;
  return {
    draw: unitVector,
    combine(gradients) {
      const terms = offsets.map((offset, vertex) => {
        const rest = dot(offset, offset).from(squaredRadius).max(0);
        const ramp = dot(gradients[vertex], offset);
        // The product rule: the gradient by its weight, less the weight's fall along the offset.
        const slope = (a: number) =>
          gradients[vertex][a].mul(rest).sub(ramp.mul(6).mul(offset[a])).mul(rest.squared());
        return { value: rest.squared().mul(rest.mul(ramp)), slope };
      });
      return {
        value: sum(terms.map(({ value }) => value)).mul(scale),
        gradient: offsets[0].map((_, a) => sum(terms.map(({ slope }) => slope(a))).mul(scale)),
      };
    },
  };
}

function minus(offset: readonly Real[], step: readonly (Real | number)[]): Real[] {
  return offset.map((each, axis) => each.sub(step[axis]));
}

/** 1 where the mask is true and 0 elsewhere, in the precision of `like`. */
function indicator(mask: Mask, like: Real): Real {
  return mask.select(like.constant(1), 0);
}
