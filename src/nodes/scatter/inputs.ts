import type { GraphNode } from '../../graph/kind.js';
import type { Terms } from '../../graph/option-types.js';
import type { ScatterOptions } from './options.js';

type Options = Terms<ScatterOptions>;

/** One channel of an input. */
export interface InputChannel {
  readonly node: GraphNode;
  readonly channel: number;
}

/**
 * Copies of equal height lie in random order: each is ranked as if it were lower by up to this share. It is far more
 * than rounding errors, so that flat copies do not flicker through each other.
 */
export const TIE_BREAK = 1 / 1024;

/** What gives a copy its height. Without one it is 1 all over its square. */
export function heightOf({ source, height }: Options): InputChannel | undefined {
  if (height) return { node: height, channel: 0 };
  const channels = source.facts.ranges.length;
  return channels === 1 || channels === 4 ? { node: source, channel: channels - 1 } : undefined;
}

/** Whether the source is its own height, so that the value of the top copy is the height of the pile. */
export function isOwnHeight({ source, height }: Options): boolean {
  return !height && source.facts.ranges.length === 1;
}

/** Whether the result comes from the top copy alone, and not from all that cover a point. */
export function showsTopCopy({ output, overlap }: Options): boolean {
  return output !== 'value' || overlap === 'height';
}

/** Equal for all scatter nodes that have the same copies on top, so that several maps search for them once. */
export function pileKey(options: Options): string {
  const {
    source: _source,
    height: _height,
    output: _output,
    overlap: _overlap,
    density,
    ...placement
  } = options;
  const height = heightOf(options);
  return JSON.stringify(['pile', height?.node.id, height?.channel, density.id, placement]);
}
