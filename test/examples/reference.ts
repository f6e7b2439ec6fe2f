/** One step of an 8-bit channel. */
export const STEP = 1 / 255;

/** The largest difference from a function of the UV coordinate, on a grid of texels `stride` apart. */
export function largestError({ width, height, data }, reference, stride = 3): number {
  let largest = 0;
  for (let y = 0; y < height; y += stride) {
    for (let x = 0; x < width; x += stride) {
      const errors = reference((x + 0.5) / width, (y + 0.5) / height).map((expected, channel) =>
        Math.abs(data[(y * width + x) * 3 + channel] - expected),
      );
      largest = Math.max(largest, ...errors);
    }
  }
  return largest;
}

/** GLSL's `mix`, of vectors. */
export const mix = (a, b, t) => a.map((value, i) => value + (b[i] - value) * t);

/** GLSL's `smoothstep`. */
export function smooth(low, high, x) {
  const t = Math.min(1, Math.max(0, (x - low) / (high - low)));
  return t * t * (3 - 2 * t);
}

/** Reads a texture of `size` texels an axis as a GPU does: linear, repeating. `texel` gives one at its centre. */
export function filtered(size, texel, point, axis = 0) {
  if (axis === point.length) return texel(...point);
  const position = point[axis] * size - 0.5;
  const low = Math.floor(position);
  const [a, b] = [low, low + 1].map((index) =>
    filtered(size, texel, point.with(axis, (index + 0.5) / size), axis + 1),
  );
  return mix(a, b, position - low);
}
