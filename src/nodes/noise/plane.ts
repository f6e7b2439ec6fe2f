import { fail } from '../../error.js';
import type { GraphNode } from '../../graph/kind.js';
import { latticeOptions } from './lattice.js';

/** The options of a node that draws random numbers on a grid which is always 2D. */
export function planeOptions(defaultFrequency: number) {
  const { frequency, tiling, period, seed, hash } = latticeOptions();
  return { frequency: { ...frequency, default: defaultFrequency }, tiling, period, seed, hash };
}

/** Such options as the functions of lattices take them. */
export function onPlane<T>(options: T): T & { readonly dimensions: number } {
  return { ...options, dimensions: 2 };
}

/** Refuses an input that has more dimensions than a node can give it. */
export function checkInputDimensions({ facts: { dimensions } }: GraphNode, most: number, path: string): void {
  if (dimensions > most) fail(path, `this field is ${dimensions}D; use one of at most ${most} dimensions`);
}
