import type { FloatImage } from '../image/image.js';

const FLOATS_PER_PAGE = 1024;
const FLOATS_PER_STEP = 2 ** 18;

/**
 * Writes a zero to each page of memory of new images, up to float `most` of each. An array gets its memory a page at
 * a time, when that is first written to, and this takes longer than to fill it. It yields between steps, and last 1.
 */
export function* mapPages(images: readonly FloatImage[], most = Infinity): Generator<number> {
  for (const { data } of images) {
    for (let i = 0; i < Math.min(data.length, most); i += FLOATS_PER_PAGE) {
      data[i] = 0;
      if (i % FLOATS_PER_STEP === 0) yield 0;
    }
  }
  yield 1;
}
