import { createArena } from './arena.js';
import type { Stages } from './batch.js';

/** Shorter rows gain too little from WebAssembly to pay for its memory. */
const FEWEST_SIMD_COLUMNS = 16;

/** Stages that go into `list`, for a field of this `cost`: for rows of `columns` points, or else for a sampler. */
export function createStages(list: (() => void)[], cost: number, simd: boolean, columns?: number): Stages {
  const count = columns ?? 1;
  // A generous guess at the lanes and corners that the kernels take. Pages that stay untouched cost nothing.
  const arena = createArena(simd && count >= FEWEST_SIMD_COLUMNS ? (8 * count + 512) * (64 + 48 * cost) : 0);
  const ids = new Map<unknown, number>();
  const made = new Map<string, unknown>();
  const idOf = (part: unknown) => ids.get(part) ?? ids.set(part, ids.size).size - 1;
  return {
    count,
    ...arena,
    single: !columns,
    zeros: arena.floats(count),
    add: (stage) => list.push(stage),
    shared<T>(parts: readonly unknown[], make: () => T) {
      const key = parts.map(idOf).join();
      if (!made.has(key)) made.set(key, make());
      return made.get(key) as T;
    },
  };
}
