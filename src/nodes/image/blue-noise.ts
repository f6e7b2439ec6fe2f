import { integer, seed as seedOption } from '../../graph/options.js';
import { checkKeys } from '../../graph/suggest.js';
import { hashCell, hashes } from '../../hash/hashes.js';
import type { FloatImage } from '../../image/image.js';
import { createPointSet, type PointSet } from './point-set.js';

export interface BlueNoiseOptions {
  /** Its width and height in texels, 4 to 512. The default is 64. */
  readonly size?: number;
  /** Any 32-bit integer. The default is 0. */
  readonly seed?: number;
}

/**
 * A tiling image of blue noise, for dithering and sampling. Its values are spread evenly over 0..1, each once, and the
 * texels below any threshold lie evenly apart. The method is void-and-cluster (Ulichney, 1993).
 */
export function blueNoise(options: BlueNoiseOptions = {}): FloatImage {
  checkKeys(options, ['size', 'seed']);
  const { size = 64, seed = 0 } = options;
  integer(64, 4, 512).parse(size, 'size');
  seedOption().parse(seed, 'seed');

  const texels = size * size;
  const initialCount = Math.ceil(texels / 10);
  const points = evenPoints(size, initialCount, seed);
  const data = new Float32Array(texels);
  const setRank = (texel: number, rank: number) => (data[texel] = (rank + 0.5) / texels);

  // The initial points are ranked by taking them away, the most crowded first.
  const initial: number[] = [];
  for (let rank = initialCount - 1; rank >= 0; rank--) {
    const texel = points.tightestCluster();
    points.remove(texel);
    setRank(texel, rank);
    initial.push(texel);
  }
  // The other texels are ranked by filling the largest gap each time.
  initial.forEach(points.add);
  for (let rank = initialCount; rank < texels; rank++) {
    const texel = points.largestVoid();
    points.add(texel);
    setRank(texel, rank);
  }
  return { width: size, height: size, depth: 1, channels: 1, data, ranges: [[0, 1]], content: 'data' };
}

/** Random points, of which the most crowded moves into the largest gap until that changes nothing. */
function evenPoints(size: number, count: number, seed: number): PointSet {
  const random = (texel: number) => hashCell(hashes.xxhash, seed, [texel]) >>> 0;
  const points = createPointSet(size, (texel) => random(texel) & 0xfff);
  const shuffled = Array.from({ length: size * size }, (_, texel) => texel).sort(
    (a, b) => random(a) - random(b),
  );
  shuffled.slice(0, count).forEach(points.add);
  for (;;) {
    const from = points.tightestCluster();
    points.remove(from);
    const to = points.largestVoid();
    points.add(to);
    if (to === from) return points;
  }
}
