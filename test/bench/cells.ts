import type { Stack } from 'noisetile/node';

/** The columns of a table that sets us beside a peer. `versus` fills the last four. */
export const VERSUS_COLUMNS = ['Work', 'Peer', 'Ours', 'Peer’s', 'Ratio', 'Target'];

/** Our time, the peer's, how many times as fast we are, and whether that reaches `target`. */
export function versus(ours: number, peer: number, target?: number): string[] {
  const ratio = peer / ours;
  return [time(ours), time(peer), times(ratio), target ? verdict(`${target}×`, ratio >= target) : 'none'];
}

export function verdict(target: string, met: boolean): string {
  return `${target}: ${met ? 'met' : '**missed**'}`;
}

export function time(milliseconds: number): string {
  const [amount, unit] = milliseconds < 1000 ? [milliseconds, 'ms'] : [milliseconds / 1000, 's'];
  return `${Number(amount.toPrecision(3))} ${unit}`;
}

/** A ratio, rounded down, so that a miss never reads as the target. */
export function times(ratio: number): string {
  const decimals = ratio < 10 ? 2 : 1;
  return `${(Math.floor(ratio * 10 ** decimals) / 10 ** decimals).toFixed(decimals)}×`;
}

export function stackName(stack: Stack): string {
  return { swiftshader: 'SwiftShader', gpu: 'GPU' }[stack as string] ?? stack;
}
