import type { Region } from '../../bake/options.js';

/** Cuts a region into whole layers, or else bands of rows, of about `texels` at most, in the order of memory. */
export function splitRegion(region: Required<Region>, texels: number): Required<Region>[] {
  const { y, z, width, height, depth } = region;
  const layers = Math.max(1, Math.floor(texels / (width * height)));
  const rows = Math.max(1, Math.floor(texels / width));
  const parts: Required<Region>[] = [];
  for (let layer = 0; layer < depth; layer += layers) {
    for (let row = 0; row < height; row += rows) {
      const size = { height: Math.min(rows, height - row), depth: Math.min(layers, depth - layer) };
      parts.push({ ...region, y: y + row, z: z + layer, ...size });
    }
  }
  return parts;
}
