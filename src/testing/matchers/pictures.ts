import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { TexelPlace } from '../../check/compare.js';
import { encodePng } from '../../formats/png/encode.js';
import type { Range } from '../../image/image.js';
import type { Layout } from '../../image/layout.js';
import { type MatcherState, pathFor } from './state.js';

/** Values to draw, and the range that runs from black to white. */
export interface Picture {
  readonly data: ArrayLike<number>;
  readonly range: Range;
}

/** Smaller pictures are enlarged to about this many pixels. */
const VIEWABLE = 256;
const MAGENTA = [1, 0, 1];

/** Writes PNGs of the slice that holds `place` into `__failures__`, and returns a line of the message for each. */
export function writePictures(
  state: MatcherState,
  layout: Layout,
  place: TexelPlace,
  pictures: Readonly<Record<string, Picture>>,
): string[] {
  const stem = pathFor(state, '__failures__');
  return Object.entries(pictures).map(([name, picture]) => {
    const path = `${stem}.${name}.png`;
    try {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, encodePng(draw(picture, layout, place)));
      return `${name}: ${path}`;
    } catch (error) {
      // The failure of the test matters more than that of its picture.
      return `${name}: not written (${(error as Error).message})`;
    }
  });
}

/** The range of the finite values in some lists. */
export function finiteRange(...lists: ArrayLike<number>[]): Range {
  let [low, high] = [Infinity, -Infinity];
  for (const list of lists) {
    for (let index = 0; index < list.length; index++) {
      if (Number.isFinite(list[index]))
        [low, high] = [Math.min(low, list[index]), Math.max(high, list[index])];
    }
  }
  return [low, high];
}

/** Grey for one channel, or for alpha when the fault is there, else RGB. What is not finite is magenta. */
function draw({ data, range: [low, high] }: Picture, layout: Layout, { z, channel }: TexelPlace) {
  const zoom = Math.ceil(VIEWABLE / Math.max(layout.width, layout.height));
  const [width, height] = [layout.width * zoom, layout.height * zoom];
  const shown = layout.channels === 1 || channel === 3 ? [channel, channel, channel] : [0, 1, 2];
  const rgb = new Float32Array(width * height * 3);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const texel = (z * layout.height + Math.floor(y / zoom)) * layout.width + Math.floor(x / zoom);
      const values = shown.map((each) =>
        each < layout.channels ? data[texel * layout.channels + each] : low,
      );
      const color = values.every(Number.isFinite)
        ? values.map((value) => (value - low) / (high - low || 1))
        : MAGENTA;
      rgb.set(color, 3 * (y * width + x));
    }
  }
  return { width, height, data: rgb };
}
