import type { Content, Range } from './image.js';
import { linearToSrgb, srgbToLinear } from './srgb.js';

interface Coding {
  decode(stored: number): number;
  encode(value: number): number;
}

const same = (value: number) => value;

/** From what a file stores, in 0..1, to the value that it stands for, and back. Alpha is stored as it is. */
export const CODINGS: Readonly<Record<Content, Coding>> = {
  data: { decode: same, encode: same },
  color: { decode: srgbToLinear, encode: linearToSrgb },
  normal: { decode: (stored) => 2 * stored - 1, encode: (value) => (value + 1) / 2 },
};

/** The range of a channel whose stored 0..1 has been decoded. */
export function decodedRange(content: Content, channel: number): Range {
  return [content === 'normal' && channel < 3 ? -1 : 0, 1];
}
