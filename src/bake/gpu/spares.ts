/** Large targets and buffers that a finished bake leaves for the next. A driver takes longer to make one than to fill it. */
export interface Spares {
  /** Hands over a spare of this kind, if there is one. */
  take(kind: string): unknown;
  /** Keeps an object for a while, and calls `free` if nobody takes it. */
  leave(kind: string, object: unknown, free: () => void): void;
  clear(): void;
}

/** Smaller objects, in bytes, are quick to make. */
export const smallestSpare = 2 ** 19;
/** What one large bake needs. Each takes 4 MiB at most. */
export const mostSpares = 8;
/** Milliseconds without a bake after which they are freed. */
export const spareLife = 3000;

export function createSpares(): Spares {
  const kept: { kind: string; object: unknown; free: () => void }[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;
  const keepOnly = (count: number) => kept.splice(0, kept.length - count).forEach(({ free }) => free());
  const clear = (): void => {
    clearTimeout(timer);
    keepOnly(0);
  };
  return {
    take(wanted) {
      const index = kept.findIndex(({ kind }) => kind === wanted);
      return index < 0 ? undefined : kept.splice(index, 1)[0].object;
    },
    leave(kind, object, free) {
      kept.push({ kind, object, free });
      keepOnly(mostSpares);
      clearTimeout(timer);
      timer = setTimeout(clear, spareLife);
    },
    clear,
  };
}
