import type { FloatImage } from '../../image/image.js';
import { wrap } from '../noise/lattice-reference.js';

/** Writes an image's channels at a point in UV space to `out`: `glsl/image/bilinear.glsl`. */
export function bilinear(image: FloatImage, u: number, v: number, out: Float64Array): void {
  const { width, height, channels, data } = image;
  const x = u * width - 0.5;
  const y = v * height - 0.5;
  const column = Math.floor(x);
  const row = Math.floor(y);
  const left = wrap(column, width) * channels;
  const right = wrap(column + 1, width) * channels;
  const below = wrap(row, height) * width * channels;
  const above = wrap(row + 1, height) * width * channels;
  for (let channel = 0; channel < channels; channel++) {
    const low = mix(data[below + left + channel], data[below + right + channel], x - column);
    const high = mix(data[above + left + channel], data[above + right + channel], x - column);
    out[channel] = mix(low, high, y - row);
  }
}

function mix(a: number, b: number, t: number): number {
  return a + (b - a) * t;
}
