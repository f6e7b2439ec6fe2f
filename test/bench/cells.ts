import type { Stack } from 'noisetile/node';

/** The columns of a table that sets us beside a peer. `versus` fills the last three. */
export const VERSUS_COLUMNS = ['Work', 'Peer', 'Ours', 'Peer’s', 'Ratio'];

/** Our time, the peer's, and how many times as fast we are. */
export function versus(ours: number, peer: number): string[] {
  return [time(ours), time(peer), times(peer / ours)];
}

export function time(milliseconds: number): string {
  const [amount, unit] = milliseconds < 1000 ? [milliseconds, 'ms'] : [milliseconds / 1000, 's'];
  return `${Number(amount.toPrecision(3))} ${unit}`;
}

/** A ratio, rounded down, so that it never overstates. */
export function times(ratio: number): string {
  const decimals = ratio < 10 ? 2 : 1;
  return `${(Math.floor(ratio * 10 ** decimals) / 10 ** decimals).toFixed(decimals)}×`;
}

export function stackName(stack: Stack): string {
  return { swiftshader: 'SwiftShader', gpu: 'GPU' }[stack as string] ?? stack;
}

/** Of rows that each have a time, the quickest, the middle one and the slowest. */
export function extremes(rows: readonly { readonly ms: number; readonly cells: string[] }[]): string[][] {
  const sorted = rows.toSorted((a, b) => a.ms - b.ms);
  const places = { Quickest: 0, Median: sorted.length >> 1, Slowest: sorted.length - 1 };
  return Object.entries(places).map(([place, index]) => {
    const [name, ...rest] = sorted[index].cells;
    return [`${place}: ${name}`, ...rest];
  });
}
