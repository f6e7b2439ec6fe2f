import { type Shared, termsOf } from '../../../compose/emit.js';
import type { GraphNode, GlslScope } from '../../../graph/kind.js';
import type { Terms } from '../../../graph/option-types.js';
import type { CornerOptions } from '../../../nodes/noise/corners.js';
import { latticeOf } from '../../../nodes/noise/lattice.js';
import { fractalQuad } from './fractal-quad.js';
import { type Lattice, latticeQuad, type QuadScope, sidesChunk } from './lattice-quad.js';
import { linesOf } from './lines.js';
import { isFractal, type Placement, placementsBelow } from './placement.js';

/** The name of the composed function, and the prefix of its uniforms. */
export const FUNCTION = 'field';

/** A node that can be evaluated for the four samples of a quad together. */
export interface Share {
  readonly lattices: readonly Lattice[];
  /** Writes the statements, and names a `vec4` for each row. */
  quads(scope: QuadScope): string[];
}

/** How a node at `here` is shared in a bake of `size`, if it is a lattice on the grid or a fractal of one. */
export function shareOf(
  node: GraphNode,
  options: Record<string, unknown>,
  g: GlslScope,
  here: Placement,
  size: readonly number[],
): Share | undefined {
  if (readsLocals(g)) return;
  if (!isFractal(node)) {
    const lattice = latticeAt(node, options, here, size);
    return lattice && { lattices: [lattice], quads: (scope) => latticeQuad(scope, g, lattice) };
  }
  if (options.slope !== 0) return;
  const source = options.source as GraphNode;
  const sourceOptions = termsOf(source, (g as GlslScope & Shared).uniform);
  const lattices = placementsBelow(node, here).map((below) => latticeAt(source, sourceOptions, below, size));
  if (!lattices.every((lattice) => !!lattice)) return;
  return {
    lattices,
    quads(scope) {
      const octaves: string[][] = [];
      return Array.from({ length: scope.rows }, (_, row) =>
        fractalQuad(
          scope.body,
          node,
          options,
          g,
          (o, below) => (octaves[o] ??= latticeQuad(scope, below, lattices[o]))[row],
        ),
      );
    },
  };
}

function latticeAt(
  { kind, facts }: GraphNode,
  given: Record<string, unknown>,
  here: Placement,
  size: readonly number[],
): Lattice | undefined {
  const chunk = sidesChunk(kind.type, facts.dimensions);
  const options = given as Terms<CornerOptions>;
  const lines = chunk && linesOf(here, latticeOf(options).frequency, size);
  return lines && { ...lines, chunk, options };
}

/** Whether a node above hands down a seed or a phase that is more than numbers and the function's uniforms. */
function readsLocals({ context }: GlslScope): boolean {
  const local = new RegExp(`(^|[^.\\w])(?!${FUNCTION}_)[a-z]`, 'i');
  return Object.values(context).some((term) => local.test(`${term}`));
}
