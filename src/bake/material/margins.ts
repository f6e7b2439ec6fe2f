import { type Field, param, type ParamValue, type ParamValues } from '../../graph/field.js';
import { resolveAll } from '../../graph/resolve.js';
import type { FloatImage } from '../../image/image.js';
import { transform } from '../../nodes/domain/transform.js';
import { type ByName, mapValues } from '../by-name.js';
import { type Grid, texelsPerTile } from '../grid.js';
import type { Region } from '../options.js';
import { paramsIn } from '../plan.js';

/** Texels along x and y. */
export type Margin = readonly [number, number];

/** The heights of some rows of a region's layer, with a margin of their neighbours all around, until the next call. */
export type HeightReader = (layer: number, firstRow: number, rows: number, margin: Margin) => Float32Array;

/** A region of the bake, or of the same bake of a neighbouring tile. */
export interface Piece {
  readonly tile: readonly number[];
  readonly region: Required<Region>;
}

/** A run of texels along one axis of a tile. The bake's own tile is 0, and only an endless field has others. */
interface Run {
  readonly tile: number;
  readonly start: number;
  length: number;
}

/**
 * Finds what must be baked for the heights of a region and a margin around it. Past the border of the bake the margin
 * wraps around on the axes that tile, and on the others it reaches into the next tile. The first piece is the region.
 */
export function planMargins(
  grid: Grid,
  region: Required<Region>,
  tiles: readonly boolean[],
  needs: readonly { margin: Margin }[],
) {
  const widest = [0, 1].map((axis) => Math.max(...needs.map(({ margin }) => margin[axis])));
  const [columns, rows] = [
    [region.x, region.width],
    [region.y, region.height],
  ].map(([start, length], axis) => findRuns(start, length, widest[axis], grid, axis, tiles[axis]));

  const pieces: Piece[] = rows.runs.flatMap((y) =>
    columns.runs.map((x) => ({
      tile: [x.tile, y.tile],
      region: { ...region, x: x.start, width: x.length, y: y.start, height: y.length },
    })),
  );

  /** Takes the baked height of each piece. */
  function createReader(heights: readonly FloatImage[]): HeightReader {
    let band = new Float32Array(0);
    return (layer, firstRow, count, [marginX, marginY]) => {
      const [width, height] = [region.width + 2 * marginX, count + 2 * marginY];
      if (band.length !== width * height) band = new Float32Array(width * height);
      for (let row = 0; row < height; row++) {
        const y = rows.places[firstRow + row - marginY + widest[1]];
        // The region's own texels are copied at once, and those of the margin one by one.
        for (let column = 0; column < width; column += column === marginX ? region.width : 1) {
          const x = columns.places[column - marginX + widest[0]];
          const piece = heights[y.run * columns.runs.length + x.run];
          const [from, to] = [
            (layer * piece.height + y.offset) * piece.width + x.offset,
            row * width + column,
          ];
          if (column === marginX) band.set(piece.data.subarray(from, from + region.width), to);
          else band[to] = piece.data[from];
        }
      }
      return band;
    };
  }
  return { pieces, createReader };
}

/** Along one axis: the runs to bake, and the place in them of each texel from one end of the margin to the other. */
function findRuns(start: number, length: number, margin: number, grid: Grid, axis: number, tiles: boolean) {
  const period = texelsPerTile(grid, axis);
  const runs: Run[] = [{ tile: 0, start, length }];
  const places = Array.from({ length: length + 2 * margin }, (_, i) => {
    const index = start - margin + i;
    const passed = index >= 0 && index < grid.size[axis] ? 0 : Math.floor(index / period);
    const [tile, texel] = [tiles ? 0 : passed, index - passed * period];
    let run = runs.findIndex(
      (each) => each.tile === tile && texel >= each.start && texel < each.start + each.length,
    );
    if (run < 0) {
      const last = runs[runs.length - 1];
      if (runs.length > 1 && last.tile === tile && last.start + last.length === texel) last.length++;
      else runs.push({ tile, start: texel, length: 1 });
      run = runs.length - 1;
    }
    return { run, offset: texel - runs[run].start };
  });
  return { runs, places };
}

/** The fields of another tile. The offset is a parameter, so that all the neighbours share one shader. */
export function movedByTiles(
  fields: ByName<Field>,
  params: ParamValues<ParamValue>,
  tile: readonly number[],
) {
  if (!tile.some(Boolean)) return { fields, params };
  const graph = resolveAll(fields);
  let name = 'tile';
  while (graph.params.has(`${name}X`) || graph.params.has(`${name}Y`)) name += '0';
  const translate = [param(`${name}X`, 0), param(`${name}Y`, 0), 0, 0];
  const moved = mapValues(fields, (field, map) =>
    transform(field, { translate: translate.slice(0, graph.roots[map].facts.dimensions || 2) }),
  );
  return {
    fields: moved,
    params: paramsIn(moved, { ...params, [`${name}X`]: tile[0], [`${name}Y`]: tile[1] }),
  };
}
