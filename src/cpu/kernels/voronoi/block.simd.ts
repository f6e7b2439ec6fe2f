// A block holds the Voronoi points, called sites here, of the cells within some radius of a sample's own cell.
import type { Precision } from '../../simd/code.js';
import { branch, forRange, variable } from '../../simd/control.js';
import { subroutine, times, variants, type Inputs } from '../../simd/loop.js';
import { laneCount, type Int, type Real, type Uniform } from '../../simd/values.js';
import { nextHash, SEEDING, withHasher, type Hasher } from '../noise/hash.simd.js';
import { indexOf, stepIndex } from '../noise/lattice.simd.js';
import { quarterDirection } from '../noise/random.simd.js';

/**
 * The arrays that hold blocks. `sites` has one for each axis, with places relative to the first corner of the block's
 * middle cell, and `keys` has that cell. A site takes an element for each of the samples that are worked on together.
 */
export function blocksSignature(dimensions: number, precision: Precision) {
  return { keys: 'float64[]', sites: times(dimensions, `${precision}[]`), hashes: 'int[]' } as const;
}

function signatureOf(dimensions: number, precision: Precision) {
  return {
    blocks: blocksSignature(dimensions, precision),
    axes: times(dimensions, { period: 'number', inverse: 'number' }),
    seeding: SEEDING,
    jitter: 'number',
    radius: 'uniform',
    keyAt: 'uniform',
    start: 'uniform',
  } as const;
}

/** Writes the block around the cell whose key is at `keyAt`, from `start` on, in the order in which the reference breaks ties. */
export const fillBlock = variants([1, 2, 3], (dimensions) =>
  variants(['float32', 'float64'], (precision) =>
    subroutine(signatureOf(dimensions, precision), (inputs) =>
      withHasher(inputs.seeding, (hasher) => fill(inputs, precision, hasher)),
    ),
  ),
);

function fill(
  { blocks, axes, seeding, jitter, radius, keyAt, start }: Inputs<ReturnType<typeof signatureOf>>,
  precision: Precision,
  hasher: Hasher,
): void {
  const side = radius.mul(2).add(1);
  const reach = radius.toInt().to('float64');
  const firstIndices = axes.map((axis, a) => indexOf(blocks.keys.load(keyAt, a).sub(reach), axis));
  const firstCentre = reach.from(0.5).to(precision);
  const scale = jitter.to(precision);

  // x is the outermost loop, because the hash takes it in first, though it changes fastest in the block.
  function alongAxis(a: number, state: Int, centre: readonly Real[], at: Uniform, stride: Uniform): void {
    if (a === axes.length) {
      const hash = hasher.finish(state, axes.length);
      const stray = strayOf(hash, seeding.turn, axes.length, precision);
      blocks.sites.forEach((sites, axis) => sites.store(at, centre[axis].add(stray[axis].mul(scale))));
      blocks.hashes.store(at, hash);
      return;
    }
    const [index, place] = [variable(firstIndices[a]), variable(firstCentre)];
    forRange(at, at.add(stride.mul(side)), stride, (next) => {
      const [here, middle] = [index.get(), place.get()];
      alongAxis(a + 1, hasher.nest(state, here, a), [...centre, middle], next, stride.mul(side));
      index.set(stepIndex(here, 1, axes[a].period));
      place.set(middle.add(1));
    });
  }
  alongAxis(0, seeding.start.toInt(), [], start, laneCount());
}

/** How far a site lies from the centre of its cell at full jitter. */
function strayOf(hash: Int, turn: Uniform, dimensions: number, precision: Precision): Real[] {
  const centred = (h: Int) =>
    h
      .and(0xffff0000)
      .or(0x8000)
      .to(precision)
      .mul(2 ** -32);
  const [x, y] = [centred(hash), centred(nextHash(hash))];
  // The phase turns it about the centre, along the square that it is on.
  const turned = () => {
    const [cos, sin] = quarterDirection(turn.toInt(), precision);
    const [u, v] = [x.mul(cos).sub(y.mul(sin)), x.mul(sin).add(y.mul(cos))];
    const fit = x.abs().max(y.abs()).div(u.abs().max(v.abs()));
    return [u.mul(fit), v.mul(fit)];
  };
  const xy = branch(turn.equals(0), () => [x, y], turned);
  return dimensions > 2 ? [...xy, centred(nextHash(nextHash(hash)))] : xy;
}
