import { CURVATURE } from '../../derived/curvature.js';
import { type Derivation, reachOf, readHeights, type RowWriter } from '../../derived/height-field.js';
import { OCCLUSION } from '../../derived/occlusion.js';
import { fail } from '../../error.js';
import { DIFFERENCE_STEP } from '../../graph/facts.js';
import type { ParamValue, ParamValues } from '../../graph/field.js';
import type { GraphNode } from '../../graph/kind.js';
import { isWhole } from '../../graph/period.js';
import { resolveAll } from '../../graph/resolve.js';
import type { FloatImage } from '../../image/image.js';
import type { Maps } from '../../material/types.js';
import { slopeFactors } from '../../nodes/derivative/normal.js';
import { checkScalar } from '../../nodes/math/operand.js';
import { pick } from '../by-name.js';
import { type Grid, texelsPerTile } from '../grid.js';
import { paramsIn } from '../plan.js';
import type { HeightReader, Margin } from './margins.js';

const DERIVATIONS = { occlusion: OCCLUSION, curvature: CURVATURE };

export type DerivedMap = keyof typeof DERIVATIONS;
/** The maps that any material with a height can be asked for. */
export const DERIVED_MAPS: readonly DerivedMap[] = ['occlusion', 'curvature'];

/** How a map is made from baked heights. */
export interface FromHeights {
  /** How far it looks from a texel. */
  readonly margin: Margin;
  /** About what part of a bake's time it takes, for the progress. */
  readonly share: number;
  /** Takes the heights of a band of rows of `width` texels and of its margin. Returns the function that writes a row. */
  rowWriter(heights: Float32Array, width: number): RowWriter;
}

/** Those of the named maps that are made from the baked height, and the axes along which that tiles. */
export function mapsFromHeights(
  names: readonly string[],
  maps: Maps,
  values: ParamValues<ParamValue>,
  relief: number | undefined,
  grid: Grid,
) {
  const derived: Record<string, FromHeights> = {};
  if (!maps.height) return { derived, tiles: [] };
  const fields = pick(maps, names.includes('normal') ? ['height', 'normal'] : ['height']);
  const { height, normal } = resolveAll(fields, paramsIn(fields, values)).roots;
  const tiles = [0, 1].map((axis) => !height.facts.axes[axis]?.seam);
  const normals = normal && tiles.every(Boolean) && normalsFromHeights(normal, height, grid);
  if (normals) derived.normal = normals;
  for (const name of DERIVED_MAPS) {
    if (!names.includes(name) || maps[name]) continue;
    checkScalar(height, 'maps.height');
    if (grid.projection || grid.volume)
      fail('maps', `${name} is derived only from a flat height map; leave it out of this bake`);
    derived[name] = fromDerivation(DERIVATIONS[name], relief, grid);
  }
  return { derived, tiles };
}

function fromDerivation(derivation: Derivation, relief: number | undefined, grid: Grid): FromHeights {
  const tile = [texelsPerTile(grid, 0), texelsPerTile(grid, 1)] as const;
  const margin = reachOf(derivation, tile);
  return {
    margin,
    share: 0.4,
    rowWriter(data, width) {
      const stride = width + 2 * margin[0];
      const field = readHeights(
        derivation,
        { width: stride, height: data.length / stride, data },
        { relief, tile },
      );
      const indexOf = (x: number, y: number) => field.indexOf(x + margin[0], y + margin[1]);
      return derivation.createRowWriter({ ...field, width, indexOf });
    },
  };
}

/**
 * A `normal` node takes central differences of its source. If that is the height, and its taps fall on texels, the
 * baked heights give the same normals with no further evaluation. Otherwise this returns nothing.
 */
function normalsFromHeights(normal: GraphNode, height: GraphNode, grid: Grid): FromHeights | undefined {
  const { source, ...options } = normal.options as { source: GraphNode; step?: number };
  if (normal.kind.type === 'variant' && height.kind.type === 'variant') {
    const same = Object.entries(options).every(([name, value]) => height.options[name] === value);
    return same ? normalsFromHeights(source, height.options.source as GraphNode, grid) : undefined;
  }
  if (
    normal.kind.type !== 'normal' ||
    source !== height ||
    height.facts.ranges.length > 1 ||
    (height.facts.analytic && !options.step)
  )
    return undefined;
  const { step = DIFFERENCE_STEP } = options;
  const taps = [0, 1].map((axis) => step * texelsPerTile(grid, axis));
  if (grid.projection || grid.samples[0] > 1 || !taps.every(isWhole)) return undefined;

  const margin = [Math.round(taps[0]), Math.round(taps[1])] as const;
  const factors = slopeFactors(normal.options as Parameters<typeof slopeFactors>[0]) as number[];
  const [red, green] = factors.map((factor) => factor / (2 * step));
  return {
    margin,
    share: 0.1,
    rowWriter: (heights, width) => normalWriter(heights, width, margin, red, green),
  };
}

function normalWriter(
  heights: Float32Array,
  width: number,
  [tapX, tapY]: Margin,
  red: number,
  green: number,
): RowWriter {
  const stride = width + 2 * tapX;
  return (y, row) => fillNormals(heights, (y + tapY) * stride + tapX, tapX, tapY * stride, red, green, row);
}

/** The neighbours of the height at index `at` lie `right` and `up` further on, and as far back. */
function fillNormals(
  heights: Float32Array,
  at: number,
  right: number,
  up: number,
  red: number,
  green: number,
  row: Float32Array,
): void {
  for (let to = 0; to < row.length; at++, to += 3) {
    const x = red * (heights[at + right] - heights[at - right]);
    const y = green * (heights[at + up] - heights[at - up]);
    const z = 1 / Math.sqrt(x * x + y * y + 1);
    row[to] = x * z;
    row[to + 1] = y * z;
    row[to + 2] = z;
  }
}

/** Fills an image for each map, band by band, and yields the share that is done after every row. */
export function* fillFromHeights(
  maps: readonly FromHeights[],
  images: readonly FloatImage[],
  read: HeightReader,
): Generator<number> {
  for (const [index, { margin, rowWriter }] of maps.entries()) {
    const { width, height, depth, channels, data } = images[index];
    // Each band reads its margin again, so it should be higher than that.
    const bandRows = Math.max(Math.ceil(2 ** 16 / width), 2 * margin[1]);
    let filled = 0;
    for (let layer = 0; layer < depth; layer++) {
      for (let first = 0; first < height; first += bandRows) {
        const rows = Math.min(bandRows, height - first);
        const writeRow = rowWriter(read(layer, first, rows, margin), width);
        for (let y = 0; y < rows; y++) {
          writeRow(y, data.subarray(filled, (filled += width * channels)));
          yield (index + filled / data.length) / maps.length;
        }
      }
    }
  }
}
