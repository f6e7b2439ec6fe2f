/** A seeded source of numbers in [0, 1), and of choices made with them. */
export function seeded(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b9);
  const next = () => {
    state = (state + 0x7f4a7c15) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x85ebca77);
    const again = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae3d);
    return ((again ^ (again >>> 16)) >>> 0) / 2 ** 32;
  };
  return {
    next,
    between: (low: number, high: number) => low + (high - low) * next(),
    integer: (low: number, high: number) => low + Math.floor((high - low + 1) * next()),
    pick: <T>(items: readonly T[]) => items[Math.floor(items.length * next())],
  };
}

export type Random = ReturnType<typeof seeded>;
