import { subgraphOf } from '../graph/walk.js';
import type { octaveNormals } from './fractal/normals.js';

/**
 * The node types that can give normals, each with `octaveNormals`. A fractal gets that function from here, so that an
 * app which has no normals does not ship it.
 */
export const normalMakers = /* @__PURE__ */ new Map<string, typeof octaveNormals>();

/** Calls `octaveNormals`, if the source holds a node that can give normals. */
export const turningOf: typeof octaveNormals = (source, octaves) =>
  subgraphOf(source)
    .map(({ kind }) => normalMakers.get(kind.type))
    .find(Boolean)?.(source, octaves);
