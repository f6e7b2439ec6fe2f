import type { Content, Range } from '../image/image.js';
import { hull } from './facts.js';
import type { ParamValues } from './field.js';
import type { Graph } from './kind.js';
import type { Seam } from './period.js';

/** What is known of a field without evaluating it. */
export interface Description {
  readonly dimensions: number;
  readonly channels: number;
  /** No value lies outside it. */
  readonly range: Range;
  /** The range of each channel. */
  readonly ranges: readonly Range[];
  readonly content: Content;
  /** For each axis, the distance in UV units after which the field repeats; null if it never does. */
  readonly period: readonly (number | null)[];
  /** For each axis, whether the field repeats after one tile. */
  readonly tiles: readonly boolean[];
  /** For each axis, why it does not; null if it does. */
  readonly seams: readonly (Seam | null)[];
  /** Cells per UV unit of the finest lattice. */
  readonly cells: number;
  /** Work per sample, in evaluations of 2D Perlin noise. */
  readonly cost: number;
  /** Whether `phase` changes it. */
  readonly turns: boolean;
  /** Whether its value can jump. */
  readonly stepped: boolean;
  /** The parameters and their defaults. */
  readonly params: ParamValues;
}

/** The dimensions that a field is called with. A bare constant counts as 2D. */
export function dimensionsOf({ root }: Graph): number {
  return root.facts.dimensions || 2;
}

export function describeGraph(graph: Graph): Description {
  const { ranges, content, cells, cost, turns, stepped } = graph.root.facts;
  const dimensions = dimensionsOf(graph);
  const axes = Array.from({ length: dimensions }, (_, i) => graph.root.facts.axes[i] ?? { period: 0 });
  return {
    dimensions,
    channels: ranges.length,
    range: hull(ranges.flat()),
    ranges,
    content,
    period: axes.map(({ period }) => (period === Infinity ? null : period || 1)),
    tiles: axes.map(({ seam }) => !seam),
    seams: axes.map(({ seam }) => seam ?? null),
    cells,
    cost,
    turns,
    stepped,
    params: Object.fromEntries([...graph.params].map(([name, each]) => [name, each.default])),
  };
}
