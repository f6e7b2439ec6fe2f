// The hashes of src/hash/hashes.ts, for loops.
import { HASH_NAMES } from '../../../hash/chunks.js';
import { WEFT_AXES } from '../../../hash/hashes.js';
import { branch, choose, when } from '../../simd/control.js';
import { subroutine, times, variants, type Inputs } from '../../simd/loop.js';
import type { Int, Uniform } from '../../simd/values.js';

/** The parameters that `seedingOf` fills: the hash's place in `HASH_NAMES`, its state after the seed, and the phase. */
export const SEEDING = { hash: 'uniform', start: 'uniform', turn: 'uniform' } as const;

export interface Hasher {
  /** Mixes in the coordinate of one axis. */
  nest(state: Int, coordinate: Int, axis: number): Int;
  /** `axes` is how many were mixed in. */
  finish(state: Int, axes: number): Int;
}

export const weft: Hasher = {
  nest(state, coordinate, axis) {
    const square = coordinate.add(WEFT_AXES[axis]).mul(coordinate);
    const key = square.xor(square.shiftRight(24).or(0x6c8e9c01));
    return state.add(key).mul(key);
  },
  finish: (state, axes) => (axes === 1 ? weft.nest(state, state.constant(0), 1) : state),
};

/** How each of the other hashes mixes in a coordinate. */
const NESTS = {
  xxhash(state: Int, coordinate: Int) {
    const n = state.add(coordinate.mul(0xc2b2ae3d));
    return n.shiftLeft(17).or(n.shiftRight(15)).mul(0x27d4eb2f);
  },
  pcg(state: Int, coordinate: Int) {
    const n = congruentialStep(state.add(coordinate));
    // SIMD shifts all lanes alike, so the shift by the top four bits takes a step for each of them.
    let shifted = n.shiftRight(4);
    for (let bit = 0; bit < 4; bit++)
      shifted = n
        .and(2 ** (28 + bit))
        .differsFrom(0)
        .select(shifted.shiftRight(2 ** bit), shifted);
    return xorShift(shifted.xor(n).mul(277803737), 22);
  },
  elias(state: Int, coordinate: Int) {
    const stepped = congruentialStep(state.add(coordinate));
    const n = stepped.xor(stepped.shiftLeft(13));
    return n.mul(n.mul(n).mul(15731).add(789221)).add(1376312589);
  },
};

const nestOther = subroutine(
  { kind: 'uniform', state: 'int', coordinate: 'int' },
  ({ kind, state, coordinate }) => {
    const others = HASH_NAMES.filter((name) => name !== 'weft');
    return choose(
      kind.sub(1),
      others.map((name) => () => [NESTS[name](state, coordinate)]),
    )[0];
  },
);

/** Only xxhash has a last step. */
const finishOther = subroutine({ kind: 'uniform', state: 'int' }, ({ kind, state }) => {
  const finished = xorShift(xorShift(xorShift(state, 15).mul(0x85ebca77), 13).mul(0xc2b2ae3d), 16);
  return kind.toInt().differsFrom(HASH_NAMES.indexOf('xxhash')).select(state, finished);
});

function otherHasher(kind: Uniform): Hasher {
  return {
    nest: (state, coordinate) => nestOther({ kind, state, coordinate }),
    finish: (state) => finishOther({ kind, state }),
  };
}

const hashOther = variants([1, 2, 3, 4], (axes) =>
  subroutine({ seeding: SEEDING, indices: times(axes, 'int') }, ({ seeding, indices }) =>
    hashCell(otherHasher(seeding.hash), seeding.start.toInt(), indices),
  ),
);

/** Runs `work` with the chosen hash. The default is written out in place, and the others are called. */
export function withHasher({ hash }: Inputs<typeof SEEDING>, work: (hasher: Hasher) => void): void {
  when(
    hash.equals(0),
    () => work(weft),
    () => work(otherHasher(hash)),
  );
}

/** The hashes of cells, each given by its indices. Cells that share their first indices share that work. */
export function hashCells(seeding: Inputs<typeof SEEDING>, cells: readonly (readonly Int[])[]): Int[] {
  return branch(
    seeding.hash.equals(0),
    () => cells.map((indices) => hashCell(weft, seeding.start.toInt(), indices)),
    () => cells.map((indices) => hashOther[indices.length]({ seeding, indices })),
  );
}

export function hashCell({ nest, finish }: Hasher, start: Int, indices: readonly Int[]): Int {
  return finish(indices.reduce(nest, start), indices.length);
}

/** The hash that follows `h`, for a further random number from one cell. */
export function nextHash(h: Int): Int {
  return h.mul(0x915f77f5);
}

function congruentialStep(n: Int): Int {
  return n.mul(747796405).add(2891336453);
}

function xorShift(n: Int, bits: number): Int {
  return n.xor(n.shiftRight(bits));
}
