import { intProduct, product, type Term } from '../glsl/terms.js';

/** What fractals and other nodes above hand down to the lattices below them. */
export interface Context<T extends Term = number> {
  /** Multiplies every lattice period. A whole number. */
  readonly scale: T;
  /** Is added to every seed. */
  readonly seed: T;
  /** Is added to every phase. */
  readonly phase: T;
  /** If true, no lattice wraps. `variant` sets it for `tiling: false`. */
  readonly endless?: boolean;
  /** The pixel that a filtered function averages over. Other functions have none. */
  readonly footprint?: Footprint<T>;
}

/** The side of a pixel in UV units: `width` times `zoom`. */
export interface Footprint<T extends Term = number> {
  /** A name in GLSL; on the CPU, an array that holds the number. */
  readonly width: string | Float64Array;
  readonly zoom: T;
}

/** The footprint for an input whose coordinates are multiplied by `zoom`. */
export function zoomFootprint<T extends Term>({ footprint }: Context<T>, zoom: T): Footprint<T> | undefined {
  return footprint && { ...footprint, zoom: product(footprint.zoom, zoom) as T };
}

/** The period at which a lattice wraps in this context, given its own period in cells. 0 means that it does not wrap. */
export function periodIn<T extends Term>(cells: number, context: Context<T>): T | number {
  return context.endless || !cells ? 0 : (intProduct(cells, context.scale) as T);
}

/** A text that is the same for two contexts exactly if they are equal but for the footprint, for use in the key of a cache. */
export function contextKey({ scale, seed, phase, endless = false }: Context<Term>): string {
  return `${scale}, ${seed}, ${phase}, ${endless}`;
}
