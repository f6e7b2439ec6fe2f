import { type Body, createBody } from '../../compose/body.js';
import { composeGraph, type Shader } from '../../compose/compose.js';
import type { Field, ParamValues } from '../../graph/field.js';
import type { Terms } from '../../graph/options.js';
import { resolve } from '../../graph/resolve.js';
import type { GlslScope } from '../../graph/scopes.js';
import type { CornerOptions } from '../../nodes/noise/corners.js';
import { latticeOf } from '../../nodes/noise/lattice.js';
import { intercept } from './intercept.js';
import { latticeQuad, type QuadScope, sidesChunk } from './lattice-quad.js';
import { linesOf, splitStart } from './lines.js';

/**
 * A field composed for a *quad*, four samples of a row, at a time. Its Perlin and value lattices are evaluated for
 * all four together and share their cells' hashes. The composed function then does the rest, sample by sample.
 */
export interface Quads {
  readonly composed: Shader;
  /** How many are shared. */
  readonly lattices: number;
  /** Goes before the composed GLSL. */
  readonly declarations: string;
  /** Declares `mat4 texels`, with a column for each sample from `vec2 index` on. */
  readonly statements: string;
  /** The values of its own uniforms, for the sheet at (z, w). */
  uniforms(z: number, w: number): object;
}

/** The call of a composed function at the sample `lane`, a float from 0 to 3, as a `vec4`. */
export type SampleCall = (composed: Shader, lane: string) => string;

/** Each holds four registers through the whole shader, and may take three uniforms. */
const MOST_LATTICES = 32;
/** The greatest cost of a sample. llvmpipe silently ends loops after 65535 passes in one fragment. */
const MOST_COST = 1000;

/** Composes a field for a bake of `size` samples along x and y; nothing if it has no lattice to share. */
export function composeQuads(
  field: Field,
  params: ParamValues,
  size: readonly number[],
  call: SampleCall,
): Quads | undefined {
  const graph = resolve(field, params);
  let rest = graph.root.facts.cost;
  if (rest > MOST_COST) return;
  const scope: QuadScope = { body: createBody(), moving: [] };
  const quads: string[] = [];

  const shared = intercept(graph, {
    // A warp's pass for each axis, but not the octaves of a costly fractal, which compile slowly.
    wants: (count, cost) => count <= 3 && count * cost <= MOST_LATTICES - quads.length,
    value({ kind, facts }, given, g, here) {
      const chunk = sidesChunk(kind.type, facts.dimensions);
      if (!chunk || quads.length === MOST_LATTICES || readsLocals(g)) return;
      const options = given as Terms<CornerOptions>;
      const lines = linesOf(here, latticeOf(options).frequency, size);
      if (!lines) return;
      rest -= facts.cost;
      return latticeName(quads.push(latticeQuad(scope, g, { ...lines, chunk, options })) - 1);
    },
  });
  const composed = composeGraph(field, shared, { name: 'field', mipmaps: false });
  // Derivatives on the screen would be taken between quads.
  if (quads.length === 0 || /\b(dFd[xy]|fwidth)\b/.test(composed.glsl)) return;

  const { body, moving } = scope;
  sampleLanes(body, quads, rest, (lane) => call(composed, lane));
  return {
    composed,
    lattices: quads.length,
    declarations: `uniform vec2 bakeStarts[${moving.length || 1}];
float ${quads.map((_, index) => latticeName(index)).join(', ')};
`,
    statements: body.lines.map(([text]) => text).join('\n'),
    uniforms: (z, w) => ({ bakeStarts: moving.flatMap((line) => splitStart(line, z, w)) }),
  };
}

/** For each sample, hands the composed function its values of the lattices and collects its result. */
function sampleLanes(
  body: Body,
  quads: readonly string[],
  cost: number,
  call: (lane: string) => string,
): void {
  body.statement('mat4 texels = mat4(0);');
  body.each(4, cost, (pick) => {
    quads.forEach((quad, index) => {
      const lanes = Array.from('xyzw', (lane) => `${quad}.${lane}`);
      body.statement(`${latticeName(index)} = ${pick('float', lanes, 'lattice')};`);
    });
    const lane = pick('float', ['0.0', '1.0', '2.0', '3.0'], 'lane');
    body.statement(`texels = mat4(texels[1], texels[2], texels[3], ${call(`${lane}`)});`);
  });
}

/** Whether a node above hands down a seed or a phase that is more than numbers and the function's uniforms. */
function readsLocals({ context }: GlslScope): boolean {
  return Object.values(context).some((term) => /(^|[^.\w])(?!field_)[a-z]/i.test(`${term}`));
}

function latticeName(index: number): string {
  return `bakeLattice${index + 1}`;
}
