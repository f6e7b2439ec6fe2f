import across from '../../../../glsl/quad/across.glsl';
import line from '../../../../glsl/quad/line.glsl';
import perlin2 from '../../../../glsl/quad/perlin2.glsl';
import perlin3 from '../../../../glsl/quad/perlin3.glsl';
import stack from '../../../../glsl/quad/stack.glsl';
import value2 from '../../../../glsl/quad/value2.glsl';
import value3 from '../../../../glsl/quad/value3.glsl';
import type { Chunk } from '../../../glsl/chunk.js';
import { code, float, uint, vector } from '../../../glsl/terms.js';
import { periodIn } from '../../../graph/context.js';
import type { Values } from '../../../graph/option-types.js';
import { type CornerOptions, INTERPOLATIONS } from '../../../nodes/noise/corners.js';
import { latticeOf } from '../../../nodes/noise/lattice.js';
import { type CellAxis, cellAxes, cellsPerQuad } from './axes.js';
import { isLive, type QuadFrame, type QuadKernel, type QuadScope } from './kernel.js';

/** A longer axis is counted in blocks of so many samples, so that an index leaves half a float to the stride. */
const BLOCK = 4096;
const LANES = [0, 1, 2, 3];

export const perlin = /* @__PURE__ */ latticeKernel([perlin2, perlin3]);
export const value = /* @__PURE__ */ latticeKernel([value2, value3]);

/** The kernel of a noise with these chunks for 2D and 3D. Samples that lie in one cell share its hashes. */
function latticeKernel(chunks: readonly Chunk[]): QuadKernel {
  return (node, frame, q) => {
    const options = node.options as Values<CornerOptions>;
    const { dimensions, frequency } = latticeOf(options);
    const chunk = chunks[dimensions - 2];
    const axes = chunk && cellAxes(frame, frequency, q.size);
    if (!axes) return undefined;
    const { columns, rows, depth, swapped } = axes;
    const cells = cellsPerQuad(columns);
    if (q.rows > 1 && (cells > 1 || cellsPerQuad(rows) > 1)) return undefined;

    const curve = INTERPOLATIONS.indexOf(options.interpolation);
    const lastArguments = [...hashArguments(options, frame, q), curve, ...(depth ? [startOf(depth, q)] : [])];
    const row = locate('index.y', rows, startOf(rows, q), q);
    const columnStart = startOf(columns, q);
    const column = (lane: number) => locate(`index.x + ${lane}.0`, columns, columnStart, q);
    /** With a place in the row, the chunk gives the sides of the cell; without, its corners. */
    const call = (cell: string, ...inRow: unknown[]): string => {
      const all = [`vec2(${cell}, ${row}.x)${swapped ? '.yx' : ''}`, ...inRow, ...lastArguments];
      return `${q.use(chunk, options.hash)}(${all.join(', ')})`;
    };
    const quad = (inCells: string[], t: string) => {
      const sides = inCells.map((cell) => q.body.let('vec4', call(cell, `${row}.y`, swapped), 'sides'));
      return [q.body.let('vec4', `${q.use(across)}(${sides.join(', ')}, ${t}, ${curve})`, 'quad')];
    };

    if (cells === 4) {
      const places = LANES.map(column);
      return quad(
        places.map((place) => `${place}.x`),
        vector(places.map((place) => `${place}.y`)),
      );
    }
    // Count from the sample that is lowest in the lattice: the last one, where the lattice is flipped.
    const first = columns.stride < 0 ? 3 : 0;
    const lowest = column(first);
    const t = `${lowest}.y + ${vector(LANES.map((lane) => (lane - first) * columns.stride))}`;
    if (q.rows === 1) return quad([`${lowest}.x`, `${lowest}.x + 1.0`].slice(0, cells), t);

    const f = `${row}.y + ${vector(LANES.map((lane) => lane * rows.stride))}`;
    const all = [call(`${lowest}.x`), t, f, swapped, curve];
    const name = q.body.let('mat4', `${q.use(stack)}(${all.join(', ')})`, 'stack');
    return LANES.map((above) => `${name}[${above}]`);
  };
}

/** The period, the seed and the phase. Uniforms are slow on software renderers, so all that can be is a constant. */
function hashArguments(options: Values<CornerOptions>, frame: QuadFrame, q: QuadScope): string[] {
  const { context } = frame;
  const period = latticeOf(options).period.map((cells) => periodIn(cells, context));
  const seed = (options.seed + context.seed) >>> 0;
  const phase = options.phase + context.phase - Math.floor(options.phase + context.phase);
  return [
    `ivec${period.length}(${period.join(', ')})`,
    isLive(frame, 'seed') ? q.uniform('uint', () => seed) : uint(seed),
    isLive(frame, 'phase', 'phaseShift') ? q.uniform('float', () => phase) : float(phase),
  ];
}

/** The cell and the fraction of sample 0. */
function startOf({ start, fixed }: CellAxis, q: QuadScope): string {
  const split = (z: number, w: number) => [Math.floor(start(z, w)), start(z, w) - Math.floor(start(z, w))];
  return fixed ? vector(split(0, 0)) : q.uniform('vec2', split);
}

/** Names the cell and the fraction of the sample at `index` along an axis. */
function locate(index: string, { stride, count }: CellAxis, start: string, q: QuadScope): string {
  const advance = (by: string, cells: number, most: number, from: string) =>
    q.body.let('vec2', `${q.use(line)}(${by}, ${vector(splitStride(cells, most))}, ${from})`, 'place');
  // A quad may reach three samples past the end.
  if (count <= BLOCK) return advance(index, stride, count + 2, start);
  const blocks = q.body.let('float', code`floor(${index} / ${BLOCK})`, 'blocks');
  const blockStart = advance(blocks, stride * BLOCK, count / BLOCK, start);
  return advance(code`${index} - ${blocks} * ${BLOCK}`, stride, BLOCK - 1, blockStart);
}

/** The `stride` of `glsl/quad/line.glsl`, for indices up to `most`. */
function splitStride(stride: number, most: number): number[] {
  const whole = Math.trunc(stride);
  // A float32 holds 24 bits, of which the index takes its share.
  const steps = 2 ** (Math.clz32(most) - 8);
  const head = Math.round((stride - whole) * steps);
  return [whole, head, steps, stride - whole - head / steps];
}
