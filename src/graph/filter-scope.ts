import type { Term } from '../glsl/terms.js';

/** What a node's values come to over one pixel. Each part is a number, or a node that computes it. */
export interface FilteredOf<Node> {
  readonly mean: Node | number;
  /** How much the values inside the pixel vary. It is 0 at a footprint of 0. */
  readonly variance: Node | number;
  /** If true, the result is used as it is, and not corrected towards the node's measured mean and variance. */
  readonly final?: boolean;
  /** Set if the node is made of patches with hard borders, such as cells: its value before they fade, and their size. */
  readonly patches?: { readonly value: Node; readonly size: number };
}

/** A mean and a variance for each channel. */
export interface Moments {
  readonly mean: readonly number[];
  readonly variance: readonly number[];
}

/** Samples nodes on the CPU while a shader is composed. Parameters are at their defaults. */
export interface MeasurerOf<Node> {
  /** A node's moments over the whole field, and the number of points that they come from. A share of the usual effort takes less. */
  statistics(node: Node, effort?: number): Moments & { readonly count: number };
  /** Returns what gives the mean squared change of a node from the centre of a pixel to a random place in it. */
  meanSquaredChange(node: Node): (footprint: number) => number;
}

/** What a node's `filter` works with. `Options` are the node's options, in which a live number may be GLSL. */
export interface FilterScopeOf<Node, Options> {
  /** The node itself, unfiltered. */
  readonly node: Node;
  /** The side of the pixel, in the node's own UV units. */
  readonly footprint: Node;
  /** An input, filtered. Say so if the node reseeds the input: one tile of it is then no guide to its mean. */
  filtered(input: Node, reseeded?: boolean): FilteredOf<Node>;
  /** A number, or one for each channel, that depends on the options and follows them when they are live. */
  option(read: (options: Options) => Term | readonly Term[]): Node | number;
  /** Missing if the node depends on an image that only the GPU can read. */
  readonly measure?: MeasurerOf<Node>;
}
