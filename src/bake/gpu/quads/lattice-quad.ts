import across from '../../../../glsl/quad/across.glsl';
import line from '../../../../glsl/quad/line.glsl';
import perlin2 from '../../../../glsl/quad/perlin2.glsl';
import perlin3 from '../../../../glsl/quad/perlin3.glsl';
import stack from '../../../../glsl/quad/stack.glsl';
import value2 from '../../../../glsl/quad/value2.glsl';
import value3 from '../../../../glsl/quad/value3.glsl';
import type { Body } from '../../../compose/body.js';
import type { Chunk } from '../../../glsl/chunk.js';
import { code, vector } from '../../../glsl/terms.js';
import type { GlslScope } from '../../../graph/kind.js';
import type { Terms } from '../../../graph/option-types.js';
import { type CornerOptions, INTERPOLATIONS } from '../../../nodes/noise/corners.js';
import { latticeArguments } from '../../../nodes/noise/lattice.js';
import { cellsSpanned, type Line, type Lines, splitStart, splitStride } from './lines.js';

/** A longer line is counted in blocks of so many samples, so that an index leaves half a float to the stride. */
const BLOCK = 4096;
const LANES = [0, 1, 2, 3];

/** The part of a shader that evaluates lattices for four samples together. */
export interface QuadScope {
  readonly body: Body;
  /** The lines whose start is not fixed, in the order of the uniform `bakeStarts`. */
  readonly moving: Line[];
  /** More than 1 for a stack, whose 16 samples lie in one cell. */
  readonly rows: number;
}

export interface Lattice extends Lines {
  readonly chunk: Chunk;
  readonly options: Terms<CornerOptions>;
}

/** The chunk that gives the sides of a cell, if the node is a noise that has one. */
export function sidesChunk(type: string, dimensions: number): Chunk | undefined {
  return (type === 'perlin' ? [perlin2, perlin3] : type === 'value' ? [value2, value3] : [])[dimensions - 2];
}

/** Writes the statements that evaluate a lattice from the sample `index` on, and names a `vec4` for each row. */
export function latticeQuad({ body, moving, rows }: QuadScope, g: GlslScope, lattice: Lattice): string[] {
  const { options, run, rise, cut, alongY } = lattice;
  const { period, seed, phase } = latticeArguments(options, g);
  const curve = INTERPOLATIONS.indexOf(options.interpolation);
  // Uniforms are slow on software renderers, so all that can be is a constant.
  const startOf = (each: Line) =>
    each.fixed ? vector(splitStart(each)) : `bakeStarts[${moving.push(each) - 1}]`;
  const [runStart, riseStart, cutStart] = [startOf(run), startOf(rise), cut && startOf(cut)];

  const row = locate(body, g, 'index.y', rise, riseStart);
  const column = (lane: number) => locate(body, g, `index.x + ${lane}.0`, run, runStart);
  /** With a place in the row, the chunk gives the sides of the cell; without, its corners. */
  const call = (cell: string, ...inRow: unknown[]): string => {
    const where = `vec2(${cell}, ${row}.x)${alongY ? '.yx' : ''}`;
    const all = [where, ...inRow, period, seed, phase, curve, ...(cut ? [cutStart] : [])];
    return `${g.use(lattice.chunk, options.hash)}(${all.join(', ')})`;
  };
  const sides = (cell: string) => body.let('vec4', call(cell, `${row}.y`, alongY), 'sides');
  const quad = (cells: string[], t: string) => [
    body.let('vec4', `${g.use(across)}(${cells.map(sides).join(', ')}, ${t}, ${curve})`, 'quad'),
  ];

  const spanned = cellsSpanned(run);
  if (spanned === 4) {
    const places = LANES.map(column);
    return quad(
      places.map((place) => `${place}.x`),
      vector(places.map((place) => `${place}.y`)),
    );
  }
  // Count from the sample that is lowest in the lattice: the last one, where the lattice is flipped.
  const first = run.stride < 0 ? 3 : 0;
  const lowest = column(first);
  const t = `${lowest}.y + ${vector(LANES.map((lane) => (lane - first) * run.stride))}`;
  if (rows === 1) return quad([`${lowest}.x`, `${lowest}.x + 1.0`].slice(0, spanned), t);

  const f = `${row}.y + ${vector(LANES.map((lane) => lane * rise.stride))}`;
  const all = [call(`${lowest}.x`), t, f, alongY, curve];
  const name = body.let('mat4', `${g.use(stack)}(${all.join(', ')})`, 'stack');
  return LANES.map((above) => `${name}[${above}]`);
}

/** Names the cell and the fraction of the sample at `index` along a line. */
function locate(body: Body, g: GlslScope, index: string, { stride, count }: Line, start: string): string {
  const advance = (by: string, cells: number, most: number, from: string) =>
    body.let('vec2', `${g.use(line)}(${by}, ${vector(splitStride(cells, most))}, ${from})`, 'place');
  // A quad may reach three samples past the end.
  if (count <= BLOCK) return advance(index, stride, count + 2, start);
  const blocks = body.let('float', code`floor(${index} / ${BLOCK})`, 'blocks');
  const blockStart = advance(blocks, stride * BLOCK, count / BLOCK, start);
  return advance(code`${index} - ${blocks} * ${BLOCK}`, stride, BLOCK - 1, blockStart);
}
