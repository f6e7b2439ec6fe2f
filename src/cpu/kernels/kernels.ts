import type { GraphNode } from '../../graph/kind.js';
import type { BatchScope, Lanes } from './batch.js';
import { white } from './cell-hashes.js';
import * as color from './color.js';
import * as derivative from './derivative.js';
import * as domain from './domain.js';
import * as fractal from './fractal.js';
import { perlin, value } from './lattice/kernels.js';
import * as math from './math.js';
import * as courses from './pattern/courses.js';
import { waves } from './pattern/waves.js';
import { weave } from './pattern/weave.js';
import * as surflets from './surflets.js';
import { voronoi } from './voronoi/kernel.js';

type AnyKernel = (options: never, s: BatchScope) => Lanes | undefined;

let kernels: Map<string, AnyKernel>[] | undefined;

/**
 * The kernel of a node, for rows or for `single` points. A node needs none: without one, its reference runs point by
 * point.
 */
export function kernelOf({ kind: { type } }: GraphNode, single: boolean): AnyKernel | undefined {
  // The modules name their exports after the node types.
  const [always, forRows] = (kernels ??= [
    { ...color, ...derivative, ...domain, ...fractal, ...math, perlin, value, voronoi, waves },
    // At one point these take longer than the reference.
    { ...courses, ...surflets, weave, white },
  ].map((table) => new Map(Object.entries(table))));
  return always.get(type) ?? (single ? undefined : forRows.get(type));
}
