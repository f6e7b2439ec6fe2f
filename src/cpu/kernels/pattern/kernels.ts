import { periodIn } from '../../../graph/context.js';
import type { Values } from '../../../graph/option-types.js';
import { hashes } from '../../../hash/hashes.js';
import type { bricksNode } from '../../../nodes/pattern/bricks.js';
import type { CellOptions, WithOutput } from '../../../nodes/pattern/cells.js';
import type { dotsNode } from '../../../nodes/pattern/dots.js';
import { gridOf } from '../../../nodes/pattern/grid.js';
import type { hexagonsNode } from '../../../nodes/pattern/hexagons.js';
import { stripesOf } from '../../../nodes/pattern/stripes.js';
import type { wavesNode } from '../../../nodes/pattern/waves.js';
import type { weaveNode } from '../../../nodes/pattern/weave.js';
import type { BatchScope, Kernel, Result, Samples } from '../batch.js';
import { affine, coordinateOf, derived, inCells, samplesOf } from '../coordinates.js';
import { latticeArguments } from '../noise/lattice.js';
import { patternCell } from '../noise/white.loops.js';
import { scaled } from '../operations.js';
import { compute, computeAll } from '../stages.js';
import * as loops from './patterns.loops.js';

type Options = WithOutput<Values<CellOptions>>;

/** Upright waves are worked out once, and level ones once for each row. */
export const waves: Kernel<typeof wavesNode> = (options, s) => {
  const { shape, softness } = options;
  const across = affine(s, s.p, stripesOf(options).counts, (options.phase + s.context.phase) % 1);
  const profile = derived(s, ['waves', shape, softness], across, (stages, t) =>
    compute(stages, loops.waves[shape], { t, softness }),
  );
  return { value: [samplesOf(s, profile)] };
};

export const bricks: Kernel<typeof bricksNode> = (options, s) =>
  jointed(options, s, computeAll(s, loops.bricks, coursesOf(options, s, options.bond), 3));

export const hexagons: Kernel<typeof hexagonsNode> = (options, s) => {
  const courses = coursesOf(options, s, 2);
  const slant = 1 / Math.hypot(1 / courses.width, 1.5 / courses.height);
  return jointed(options, s, computeAll(s, loops.hexagons, { ...courses, slant }, 3));
};

export const dots: Kernel<typeof dotsNode> = (options, s) => {
  const { output, radius, softness, stagger } = options;
  const [depth, ...cell] = computeAll(
    s,
    loops.dots,
    { ...coursesOf(options, s, stagger ? 2 : 1), radius },
    3,
  );
  if (output === 'cell') return cellRandom(options, s, cell);
  return { value: [output === 'edge' ? depth : compute(s, loops.softened, { depth, softness })] };
};

/** The relief, and where a vertical thread shows. The reference gives the other outputs. */
export const weave: Kernel<typeof weaveNode> = (options, s) => {
  const { output, over, under, gap, softness } = options;
  if (output !== 'height' && output !== 'vertical') return undefined;
  const [u, v] = inCells(s, gridOf(options).frequency);
  return { value: [compute(s, loops.weave[output], { u, v, over, under, gap, softness })] };
};

/** The inputs of a pattern whose rows are each shifted by 1 / `bond` of a cell. */
function coursesOf(options: Options, s: BatchScope, bond: number) {
  const { frequency, size } = gridOf(options);
  const [u, v] = inCells(s, frequency);
  return { u, v, width: size[0], height: size[1], bond };
}

/** The output of cells whose borders are `border` away, less joints of width `gap`. */
function jointed(
  options: Options & { readonly gap: number },
  s: BatchScope,
  [border, ...cell]: Samples[],
): Result {
  const { output, gap, softness } = options;
  if (output === 'cell') return cellRandom(options, s, cell);
  if (output === 'edge') return { value: [scaled(s, border, 1, -gap / 2)] };
  return { value: [compute(s, loops.outsideJoints, { border, gap, softness })] };
}

/** The `cell` output, from the column and the row. */
function cellRandom(options: Options, s: BatchScope, cell: readonly Samples[]): Result {
  const p = [...cell, s.zeros].map((each) => coordinateOf(s, 'point', each));
  const lattice = {
    frequency: [1, 1, 1],
    period: gridOf(options).period.map((cells) => periodIn(cells, s.context)),
    hash: hashes[options.hash],
    seed: (options.seed + s.context.seed) | 0,
    turn: 0,
  };
  const out = s.floats(s.count);
  s.add(s.bind(patternCell, { ...latticeArguments(s, p, lattice), out }));
  return { value: [out] };
}
