import type { Arena } from './arena.js';
import type { Stages } from './batch.js';

/** Stages that go into `list`: for rows of `columns` points, or else for a sampler. */
export function createStages(list: (() => void)[], arena: Arena, columns?: number): Stages {
  const count = columns ?? 1;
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
