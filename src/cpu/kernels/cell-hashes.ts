import type { Hash } from '../../hash/hashes.js';
import { level, sampledLattice } from '../../nodes/noise/lattice-reference.js';
import type { whiteNode } from '../../nodes/noise/white.js';
import { staged, type Kernel, type Samples, type Stages } from './batch.js';
import { inCells } from './coordinates.js';
import { indexOf, wrappings } from './wrapping.js';

export const white: Kernel<typeof whiteNode> = (options, s) => {
  const { frequency, period, hash, seed, turn } = sampledLattice(options, s.context);
  const hashes = cellHashes(s, hash, seed, inCells(s, frequency), period);
  const value = staged(s, (out) => {
    for (let i = 0; i < out.length; i++) out[i] = level(hashes[i], turn);
  });
  return { value: [value] };
};

/** The hash of the cell that each point lies in. `u` has its coordinates in cells. */
export function cellHashes(
  s: Stages,
  hash: Hash,
  seed: number,
  u: readonly Samples[],
  period: readonly number[],
): Int32Array {
  const hashes = new Int32Array(s.count);
  const axes = wrappings(period);
  s.add(() => {
    hashes.fill(hash.start(seed));
    for (let axis = 0; axis < u.length; axis++) {
      const lane = u[axis];
      for (let i = 0; i < hashes.length; i++)
        hashes[i] = hash.nest(hashes[i], indexOf(Math.floor(lane[i]), axes[axis]), axis);
    }
    for (let i = 0; i < hashes.length; i++) hashes[i] = hash.finish(hashes[i], u.length);
  });
  return hashes;
}
