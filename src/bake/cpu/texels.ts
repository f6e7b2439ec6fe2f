import type { Arena } from '../../cpu/kernels/arena.js';
import type { Samples } from '../../cpu/kernels/batch.js';
import { createInterleaver } from '../../cpu/kernels/interleave.js';
import type { FloatImage } from '../../image/image.js';
import { holdsNormals, renormalise } from '../../image/normals.js';
import type { Triple } from '../grid.js';
import type { RowSampler } from './rows.js';

/** Writes a strip's texels in row `y` of a layer into the images, from their texel `at` on. */
export type TexelFiller = (y: number, layer: number, at: number) => void;

/** The filler of one image for each of the sampler's fields. */
export function createTexelFiller(
  { values, sample }: RowSampler,
  [nx, ny, nz]: Triple,
  images: readonly FloatImage[],
  arena: Arena,
): TexelFiller {
  if (nx === 1) {
    const interleavers = values.map((channels) => createInterleaver(arena, channels));
    return (y, layer, at) => {
      sample(y, layer, 0, 0);
      images.forEach(({ data, channels }, i) => data.set(interleavers[i](), at * channels));
    };
  }
  const means = values.map((channels) => new Float64Array((channels.length * channels[0].length) / nx));
  return (y, layer, at) => {
    means.forEach((mean) => mean.fill(0));
    for (let row = 0; row < ny * nz; row++) {
      sample(y, layer, row % ny, Math.floor(row / ny));
      means.forEach((mean, i) => accumulate(values[i], nx, mean));
    }
    means.forEach((mean, i) => {
      const { data, channels } = images[i];
      for (let k = 0; k < mean.length; k++) mean[k] /= nx * ny * nz;
      if (holdsNormals(images[i])) renormalise(mean, channels);
      data.set(mean, at * channels);
    });
  };
}

/** Adds each texel's `n` samples to its sums, whose channels are interleaved. */
function accumulate(values: readonly Samples[], n: number, sums: Float64Array): void {
  values.forEach((samples, channel) => {
    for (let to = channel, from = 0; to < sums.length; to += values.length) {
      // Rounded as in a bake n times as fine, whose mean the texel is.
      for (let sample = 0; sample < n; sample++) sums[to] += Math.fround(samples[from++]);
    }
  });
}
