import { bakeCpu } from 'noisetile';
import { decodePng, encodePng } from 'noisetile/formats';
import type { Visitor } from './visitor.js';

/** A PNG's stored values on 0..1, whatever they stand for. */
export function stored(png: Uint8Array) {
  return decodePng(png, { content: 'data' });
}

export function storedAt(dataUrl: string) {
  return stored(Buffer.from(dataUrl.split(',')[1], 'base64'));
}

/** What the PNG of a CPU bake holds. */
export async function storedBake(field, options, bits: 8 | 16 = 8) {
  return stored(encodePng(await bakeCpu(field, options), { bits }));
}

/** The stage's red, green, blue and alpha on 0..1, at a point given in shares of its shorter side from its middle, y up. */
export async function stageReader(user: Visitor) {
  const { width, height, channels, data } = storedAt(await user.picture());
  const side = Math.min(width, height);
  return (x: number, y: number) => {
    const texel = Math.floor(height / 2 + y * side) * width + Math.floor(width / 2 + x * side);
    return [...data.subarray(texel * channels, (texel + 1) * channels)];
  };
}
