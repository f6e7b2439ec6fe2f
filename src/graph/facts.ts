import type { Content, Range } from '../image/image.js';
import { commonAxis, type AxisPeriod } from './period.js';

/** What is known of a node without evaluating it. A node states what differs from `inherit`. */
export interface Facts {
  /** 1 to 4, or 0 for a constant. An input with fewer dimensions ignores the last coordinates. */
  readonly dimensions: number;
  /** One for each channel. No value lies outside it. */
  readonly ranges: readonly Range[];
  readonly content: Content;
  /** One for each dimension. */
  readonly axes: readonly AxisPeriod[];
  /** Cells per UV unit of the finest lattice. */
  readonly cells: number;
  /** Cells per UV unit of the lattice that sets the size of the main features. */
  readonly grain: number;
  /** The longest lattice period, in cells. */
  readonly span: number;
  /** A bound on the derivative along any axis, per UV unit; Infinity if none is known. */
  readonly steepness: number;
  /** Work per sample in evaluations of 2D Perlin noise. A node states its own share: see `moves`. */
  readonly cost: number;
  /** How many nested nodes reseed their inputs. Each such level gets seeds of its own. */
  readonly reseeds: number;
  /** Whether `phase` changes it. */
  readonly turns: boolean;
  /** Whether its value can jump. */
  readonly stepped: boolean;
  /** Whether its gradient never jumps. */
  readonly smooth: boolean;
  /** Whether the node gives its own gradient when asked; if not, central differences do. */
  readonly analytic: boolean;
}

/** The facts of a node that combines these inputs at one point, as far as they follow from them. */
export function inherit(inputs: readonly Facts[]): Facts {
  const most = (key: 'dimensions' | 'cells' | 'span' | 'reseeds') =>
    Math.max(0, ...inputs.map((facts) => facts[key]));
  const dimensions = most('dimensions');
  return {
    dimensions,
    ranges: inputs[0]?.ranges ?? [[0, 1]],
    content: inputs.some((facts) => facts.content === 'color') ? 'color' : 'data',
    axes: Array.from({ length: dimensions }, (_, i) =>
      commonAxis(inputs.flatMap((facts) => facts.axes[i] ?? [])),
    ),
    cells: most('cells'),
    grain: inputs.find((facts) => facts.dimensions)?.grain ?? 1,
    span: most('span'),
    steepness: Infinity,
    cost: 0.1,
    reseeds: most('reseeds'),
    turns: inputs.some((facts) => facts.turns),
    stepped: inputs.some((facts) => facts.stepped),
    smooth: false,
    analytic: false,
  };
}

/** The smallest range that holds all these numbers. */
export function hull(values: readonly number[]): Range {
  return [Math.min(...values) + 0, Math.max(...values) + 0];
}

/** The largest absolute value in these ranges. */
export function magnitude(ranges: readonly Range[]): number {
  return Math.max(...ranges.flat().map(Math.abs));
}

/** Half the distance, in UV units, over which a gradient is taken where no analytic one exists. */
export const DIFFERENCE_STEP = 1 / 2048;

/** Evaluations of a node that its gradient costs. */
export function gradientTaps(facts: Facts): number {
  return facts.analytic ? 1.5 : 2 * facts.dimensions;
}
