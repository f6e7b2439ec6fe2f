/** One run of the work. */
export type Contender = () => unknown;

export interface RaceOptions {
  /** Timed runs of each contender. */
  readonly rounds?: number;
  /** Runs before those, for compilers and caches to settle. */
  readonly warmUps?: number;
}

/** Runs the contenders in turn, round after round, and gives the median milliseconds of each. */
export async function race<Name extends string>(
  contenders: Record<Name, Contender>,
  { rounds = 11, warmUps = 3 }: RaceOptions = {},
): Promise<Record<Name, number>> {
  const runs = Object.entries<Contender>(contenders).map(([name, run]) => ({
    name,
    run,
    times: [] as number[],
  }));
  for (let round = -warmUps; round < rounds; round++) {
    // Every other round goes backwards, so that no contender always inherits the same one's garbage.
    for (const { run, times } of round % 2 ? runs.toReversed() : runs) {
      const start = performance.now();
      await run();
      if (round >= 0) times.push(performance.now() - start);
    }
  }
  return Object.fromEntries(runs.map(({ name, times }) => [name, median(times)])) as Record<Name, number>;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((total, value) => total + Math.log(value), 0) / values.length);
}
