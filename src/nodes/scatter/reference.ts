import type { CpuFrame } from '../../graph/cpu-scope.js';
import type { CpuScope } from '../../graph/kind.js';
import type { Values } from '../../graph/option-types.js';
import { gridOf } from '../pattern/grid.js';
import { heightOf, isOwnHeight, showsTopCopy, TIE_BREAK } from './inputs.js';
import type { ScatterOptions } from './options.js';
import { copyPlacer, searchWindow, type Copy } from './placement.js';

type Options = Values<ScatterOptions>;

/** One of the copies that are near enough to the current point to cover it. */
interface Candidate {
  /** The point in the copy's tile, with the copy's random number as z. */
  readonly frame: CpuFrame;
  copy(): Copy;
  /** Whether the copy is kept, and the point lies in its square. */
  covers(): boolean;
  /** The height at the point, before the copy's own scale. */
  height(): number;
}

/** Inside a copy the source is a picture of its own, whose periods no fractal above may change. */
const IN_COPY = { scale: 1 };

export function sampleScatter(options: Options, s: CpuScope): () => void {
  const candidates = candidatesOf(options, s);
  return showsTopCopy(options)
    ? sampleTopCopy(options, candidates, s)
    : sampleAllCopies(options, candidates, s);
}

function candidatesOf(options: Options, s: CpuScope): Candidate[] {
  const { p } = s;
  const { frequency } = gridOf(options);
  const { reach, columns, rows, candidates } = searchWindow(options);
  const place = copyPlacer(options, s.context);
  const height = heightOf(options);

  return Array.from({ length: candidates }, (_, i) => {
    let copy: Copy;
    const frame = s.at((q) => {
      const column = Math.floor(p[0] * frequency[0] + 0.5 - reach[0]) + (i % columns);
      const row = Math.floor(p[1] * frequency[1] + 0.5 - reach[1]) + (Math.floor(i / columns) % rows);
      copy = place(column, row, Math.floor(i / (columns * rows)));
      const { x, y, toLocal } = copy;
      q[0] = 0.5 + toLocal[0] * (p[0] - x) + toLocal[1] * (p[1] - y);
      q[1] = 0.5 + toLocal[2] * (p[0] - x) + toLocal[3] * (p[1] - y);
      q[2] = copy.random;
    }, IN_COPY);
    const middle = options.density.facts.dimensions ? s.at((q) => q.set([copy.x, copy.y])) : undefined;
    const density = s.value(options.density, middle);
    const heights = height && s.value(height.node, frame);
    const local = frame.p;
    return {
      frame,
      copy: () => copy,
      covers: () =>
        Math.abs(local[0] - 0.5) < 0.5 && Math.abs(local[1] - 0.5) < 0.5 && density[0] > copy.threshold,
      height: () => (heights ? heights[height.channel] : 1),
    };
  });
}

function sampleTopCopy(options: Options, candidates: readonly Candidate[], s: CpuScope): () => void {
  let pileHeight = 0;
  let valueScale = 0;
  const top = s.at((q) => {
    let bestRank = 0;
    pileHeight = valueScale = 0;
    q.fill(0);
    for (const candidate of candidates) {
      if (!candidate.covers()) continue;
      const copy = candidate.copy();
      const height = candidate.height() * copy.heightScale;
      const rank = height * (1 - TIE_BREAK * copy.order);
      pileHeight = Math.max(pileHeight, height);
      if (rank <= bestRank) continue;
      bestRank = rank;
      valueScale = copy.valueScale;
      q.set(candidate.frame.p);
    }
  }, IN_COPY);

  const { out } = s;
  if (options.output === 'random') return () => out.set([top.p[2]]);
  if (options.output === 'local') return () => out.set([top.p[0], top.p[1]]);
  if (isOwnHeight(options)) return () => out.set([pileHeight]);
  const value = s.value(options.source, top);
  return () => {
    for (let i = 0; i < s.facts.ranges.length; i++) out[i] = value[i] * valueScale;
  };
}

function sampleAllCopies(options: Options, candidates: readonly Candidate[], s: CpuScope): () => void {
  const { out } = s;
  const values = candidates.map(({ frame }) => s.value(options.source, frame));
  const combine = options.overlap === 'max' ? Math.max : (a: number, b: number) => a + b;
  // A scalar source counts below 0 too, so that signed copies can cancel.
  const countsEverywhere = isOwnHeight(options);
  return () => {
    out.fill(0);
    candidates.forEach((candidate, k) => {
      if (!candidate.covers() || !(countsEverywhere || candidate.height() > 0)) return;
      const { valueScale } = candidate.copy();
      for (let i = 0; i < s.facts.ranges.length; i++) out[i] = combine(out[i], values[k][i] * valueScale);
    });
  };
}
