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

let kernels: Map<string, AnyKernel> | undefined;

/** The kernel of a node. A node needs none: without one, its reference runs point by point. */
export function kernelOf({ kind: { type } }: GraphNode): AnyKernel | undefined {
  // The modules name their exports after the node types.
  kernels ??= new Map(
    Object.entries({
      ...color,
      ...domain,
      ...fractal,
      perlin,
      value,
      ...math,
      ...derivative,
      voronoi,
      white,
      ...surflets,
      ...courses,
      waves,
      weave,
    }),
  );
  return kernels.get(type);
}
