import { DIFFERENCE_STEP } from '../../graph/facts.js';
import type { ParamValue, ParamValues } from '../../graph/field.js';
import type { GraphNode } from '../../graph/kind.js';
import { isWhole } from '../../graph/period.js';
import { resolveAll } from '../../graph/resolve.js';
import type { FloatImage } from '../../image/image.js';
import type { Layout } from '../../image/layout.js';
import type { Maps } from '../../material/types.js';
import { slopeFactors } from '../../nodes/derivative/normal.js';
import { pick } from '../by-name.js';
import type { Grid } from '../grid.js';
import { paramsIn } from '../plan.js';
import type { HeightReader, Margin } from './margins.js';

/** The maps that any material with a height can be asked for. */
export const DERIVED_MAPS = [] as const;
export type DerivedMap = (typeof DERIVED_MAPS)[number];

/** How a map is made from baked heights. */
export interface Derivation {
  /** How far it looks from a texel. */
  readonly margin: Margin;
  readonly layout: Pick<Layout, 'channels' | 'ranges' | 'content'>;
  /** Fills some rows of `width` texels, from their heights and those of the margin around them. */
  fill(heights: Float32Array, width: number, out: Float32Array): void;
}

/** Those of the named maps that are made from the baked height, and the axes along which that tiles. */
export function derivationsOf(
  maps: Maps,
  names: readonly string[],
  values: ParamValues<ParamValue>,
  grid: Grid,
  _reliefOf: () => number | undefined,
): { derivations: Record<string, Derivation>; tiles: boolean[] } {
  const derivations: Record<string, Derivation> = {};
  if (!maps.height) return { derivations, tiles: [] };
  const fields = pick(maps, names.includes('normal') ? ['height', 'normal'] : ['height']);
  const { height, normal } = resolveAll(fields, paramsIn(fields, values)).roots;
  const tiles = [0, 1].map((axis) => !height.facts.axes[axis]?.seam);
  const fromHeight = normal && tiles.every(Boolean) && normalDerivation(normal, height, grid);
  if (fromHeight) derivations.normal = fromHeight;
  return { derivations, tiles };
}

/**
 * A `normal` node takes central differences of its source. If that is the height, and its taps fall on texels, the
 * baked heights give the same normals with no further evaluation. Otherwise this returns nothing.
 */
function normalDerivation(normal: GraphNode, height: GraphNode, grid: Grid): Derivation | undefined {
  const { source, ...options } = normal.options as { source: GraphNode; step?: number };
  if (normal.kind.type === 'variant' && height.kind.type === 'variant') {
    const same = Object.entries(options).every(([name, value]) => height.options[name] === value);
    return same ? normalDerivation(source, height.options.source as GraphNode, grid) : undefined;
  }
  if (normal.kind.type !== 'normal' || source !== height || (height.facts.analytic && !options.step))
    return undefined;
  const { step = DIFFERENCE_STEP } = options;
  const taps = [0, 1].map((axis) => step * (grid.size[axis] - (grid.edges ? 1 : 0)));
  if (grid.projection || grid.samples[0] > 1 || !taps.every(isWhole)) return undefined;

  const margin = [Math.round(taps[0]), Math.round(taps[1])] as const;
  const factors = slopeFactors(normal.options as Parameters<typeof slopeFactors>[0]) as number[];
  const [red, green] = factors.map((factor) => factor / (2 * step));
  return {
    margin,
    layout: { channels: 3, ranges: normal.facts.ranges, content: 'normal' },
    fill: (heights, width, out) => fillNormals(heights, width, margin[0], margin[1], red, green, out),
  };
}

function fillNormals(
  heights: Float32Array,
  width: number,
  tapX: number,
  tapY: number,
  red: number,
  green: number,
  out: Float32Array,
): void {
  const stride = width + 2 * tapX;
  const up = tapY * stride;
  for (let to = 0, rowStart = up + tapX; to < out.length; rowStart += stride) {
    for (let at = rowStart; at < rowStart + width; at++, to += 3) {
      const x = red * (heights[at + tapX] - heights[at - tapX]);
      const y = green * (heights[at + up] - heights[at - up]);
      const z = 1 / Math.sqrt(x * x + y * y + 1);
      out[to] = x * z;
      out[to + 1] = y * z;
      out[to + 2] = z;
    }
  }
}

/** Fills the images band by band, and yields the share that is done. */
export function* deriveMaps(
  maps: readonly { derivation: Derivation; image: FloatImage }[],
  read: HeightReader,
): Generator<number> {
  for (const [index, { derivation, image }] of maps.entries()) {
    const { width, height, depth, channels, data } = image;
    // Each band reads its margin again, so it should be much higher than that.
    const bandRows = Math.max(Math.ceil(2 ** 16 / width), 8 * derivation.margin[1]);
    for (let layer = 0; layer < depth; layer++) {
      for (let y = 0; y < height; y += bandRows) {
        const rows = Math.min(bandRows, height - y);
        const [start, end] = [y, y + rows].map((row) => (layer * height + row) * width * channels);
        derivation.fill(read(layer, y, rows, derivation.margin), width, data.subarray(start, end));
        yield (index + end / data.length) / maps.length;
      }
    }
  }
}
