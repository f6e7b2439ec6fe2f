import { fail, show } from '../error.js';
import type { FloatImage, Pixels } from './image.js';

/** Any texels, with what they stand for if that is known. */
export type SourceImage = Pixels & Pick<FloatImage, 'ranges' | 'content' | 'projection' | 'edges'>;

/** An image without its texels. */
export type Layout = Omit<FloatImage, 'data'>;

/** The layout of `image` with its defaults filled in. Refuses sizes that do not match the data. */
export function layoutOf(image: SourceImage, path = 'image'): Layout {
  if (typeof image?.data?.length !== 'number') {
    fail(path, `${show(image)} is no image; pass { width, height, data }, as an awaited bake returns`);
  }
  const { width, height, depth = 1, ranges, content = 'data', projection, edges, data } = image;
  for (const [key, size] of Object.entries({ width, height, depth })) {
    if (!Number.isInteger(size) || size < 1)
      fail(`${path}.${key}`, `${show(size)} is no whole number from 1`);
  }
  const texels = width * height * depth;
  const { channels = data.length / texels } = image;
  if (![1, 2, 3, 4].includes(channels) || data.length !== texels * channels) {
    const each = image.channels ?? '1 to 4';
    fail(
      `${path}.data`,
      `${data.length} values do not make ${width} × ${height} × ${depth} texels of ${each}`,
    );
  }
  return {
    width,
    height,
    depth,
    channels,
    ranges,
    content,
    ...(projection && { projection }),
    ...(edges && { edges }),
  };
}

/** The texels of `image` as floats, copied only if they are something else. */
export function floatsOf({ data }: Pixels): Float32Array {
  return data instanceof Float32Array ? data : Float32Array.from(data);
}
