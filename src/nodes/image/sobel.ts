import type { FloatImage } from '../../image/image.js';
import { wrap } from '../noise/lattice-reference.js';
import { remember } from './remember.js';
import { luminanceWeights } from './texels.js';

/** The Sobel gradient of an image's luminance at every texel, per UV unit, in two channels. Computed once. */
export function sobelOf(image: FloatImage, spread: number): FloatImage {
  return remember(image, `sobel ${spread}`, () => {
    const { width, height } = image;
    const luminance = luminanceOf(image);
    const data = new Float32Array(width * height * 2);
    for (let y = 0, at = 0; y < height; y++) {
      for (let x = 0; x < width; x++, at += 2) {
        const [alongX, alongY] = sobelAt(image, luminance, x, y, spread);
        data[at] = alongX;
        data[at + 1] = alongY;
      }
    }
    return { width, height, depth: 1, channels: 2, data };
  });
}

/** Returns a function that gives the luminance of a texel. */
export function luminanceOf({ width, channels, data }: FloatImage): (x: number, y: number) => number {
  if (channels < 3) return (x, y) => data[(y * width + x) * channels];
  const [r, g, b] = luminanceWeights(channels);
  return (x, y) => {
    const at = (y * width + x) * channels;
    return r * data[at] + g * data[at + 1] + b * data[at + 2];
  };
}

/** The difference along each axis, weighted 1, 2, 1 across it, with wrapped edges: `glsl/image/sobel.glsl`. */
export function sobelAt(
  { width, height }: FloatImage,
  at: (x: number, y: number) => number,
  x: number,
  y: number,
  spread: number,
): [number, number] {
  const left = wrap(x - spread, width);
  const right = wrap(x + spread, width);
  const below = wrap(y - spread, height);
  const above = wrap(y + spread, height);
  const rising = at(right, above) - at(left, below);
  const falling = at(right, below) - at(left, above);
  return [
    ((rising + falling + 2 * (at(right, y) - at(left, y))) * width) / (8 * spread),
    ((rising - falling + 2 * (at(x, above) - at(x, below))) * height) / (8 * spread),
  ];
}
