import type { FloatImage } from './image.js';
import { floatsOf, layoutOf, type SourceImage } from './layout.js';
import { holdsNormals, renormalise } from './normals.js';

export interface MipOptions {
  /** Whether the filter reads across the borders, for all axes or for each. Default: wherever the image's kind repeats. */
  readonly wrap?: boolean | readonly boolean[];
  /** Treats the depth as separate layers or frames, which are neither mixed nor halved. Default: only for a cube. */
  readonly layers?: boolean;
}

/**
 * The mip chain of `image`, from the image itself down to one texel. Sizes halve and round down, as in WebGL.
 * Colour is held in linear light and so is averaged there; normals come out at unit length.
 */
export function createMips(
  image: SourceImage,
  { wrap = repeatingAxes(image), layers = image?.projection === 'cube' }: MipOptions = {},
): FloatImage[] {
  const axes = layers ? (['width', 'height'] as const) : (['width', 'height', 'depth'] as const);
  let level: FloatImage = { ...layoutOf(image), data: floatsOf(image) };
  const chain = [level];
  while (axes.some((axis) => level[axis] > 1)) {
    axes.forEach((axis, index) => {
      if (level[axis] > 1)
        level = halve(level, axis, typeof wrap === 'boolean' ? wrap : (wrap[index] ?? true));
    });
    // The next level is made from the plain averages, so that every texel of the original keeps its weight.
    chain.push(
      holdsNormals(level) ? { ...level, data: renormalise(level.data.slice(), level.channels) } : level,
    );
  }
  return chain;
}

/** A sphere's map repeats only around the equator. A cube's faces and a map with shared edges do not repeat at all. */
export function repeatingAxes({
  projection,
  edges,
}: Pick<FloatImage, 'projection' | 'edges'> = {}): boolean[] {
  const flat = !projection && !edges;
  return [flat || projection === 'equirect', flat, flat];
}

/** Shrinks one axis to half its size. */
function halve(image: FloatImage, axis: 'width' | 'height' | 'depth', wrap: boolean): FloatImage {
  const { width, height, channels, data: source } = image;
  const stride = channels * { width: 1, height: width, depth: width * height }[axis];
  const from = image[axis];
  const to = from >> 1;
  const lines = source.length / (stride * from);
  const taps = Array.from({ length: to }, (_, index) => tentTaps(index, from / to, from, wrap));
  const data = new Float32Array(lines * to * stride);
  for (let line = 0, at = 0; line < lines; line++) {
    for (const { texels, weights } of taps) {
      for (let offset = line * from * stride, end = offset + stride; offset < end; offset++) {
        let sum = 0;
        for (let tap = 0; tap < texels.length; tap++)
          sum += weights[tap] * source[offset + texels[tap] * stride];
        data[at++] = sum;
      }
    }
  }
  return { ...image, [axis]: to, data };
}

/**
 * The area of a tent around texel `index` that lies over each source texel: 1, 3, 3, 1 eighths at even sizes.
 * Neighbouring tents add up to a constant, so the mean is kept at odd sizes too.
 */
function tentTaps(index: number, scale: number, size: number, wrap: boolean) {
  const centre = (index + 0.5) * scale;
  const areaBelow = (position: number) => {
    const t = Math.max(-1, Math.min(1, (position - centre) / scale));
    return t - (t * Math.abs(t)) / 2;
  };
  const texels: number[] = [];
  const weights: number[] = [];
  for (let texel = Math.floor(centre - scale); texel < centre + scale; texel++) {
    const mirrored = texel < 0 ? -1 - texel : Math.min(texel, 2 * size - 1 - texel);
    texels.push(wrap ? (texel + size) % size : mirrored);
    weights.push(areaBelow(texel + 1) - areaBelow(texel));
  }
  return { texels, weights };
}
