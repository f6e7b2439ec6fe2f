import { type Body, createBody } from '../../../compose/body.js';
import { composeGraph, type Shader } from '../../../compose/compose.js';
import type { Field, ParamValues } from '../../../graph/field.js';
import type { Graph } from '../../../graph/kind.js';
import { resolve } from '../../../graph/resolve.js';
import { intercept } from './intercept.js';
import { holdsStacks, type Line, type Lines, splitStart } from './lines.js';
import { FUNCTION, shareOf } from './share.js';

/**
 * A field composed for a *quad*, four samples of a row, at a time. Its Perlin and value lattices, and fractals of
 * them, are evaluated for all four together and share their cells' hashes. The composed function then does the rest,
 * sample by sample.
 */
export interface Quads {
  readonly composed: Shader;
  /** How many are shared. */
  readonly lattices: number;
  /** The quads in a fragment, one above another. */
  readonly rows: number;
  /** One for each channel of each of those. */
  readonly planes: number;
  /** Goes before the composed GLSL. */
  readonly declarations: string;
  /** Stores the planes for the samples from `vec2 index` on. */
  readonly statements: string;
  /** The values of its own uniforms, for the sheet at (z, w). */
  uniforms(z: number, w: number): object;
}

/** The call of a composed function at the sample `index`, as a `vec4`. */
export type SampleCall = (composed: Shader) => string;

/** Each adds to the time to compile, and may take three uniforms. */
const MOST_LATTICES = 32;
/** The greatest cost of a sample. llvmpipe silently ends loops after 65535 passes in one fragment. */
const MOST_COST = 1000;
/** The greatest share of the cost that may be left unshared, unless a quarter of the readback makes up for it. */
const MOST_REST = 0.8;
/** The rows of a stack: as many planes as every device has. */
const STACK = 4;
/** The greatest cost of a stacked field, and of what in it is not shared, as that is written out 16 times. */
const [MOST_STACKED_COST, MOST_STACKED_REST] = [12, 1];

/**
 * Composes a field for a bake of `size` samples along x and y; nothing if it has no lattice to share. With `stack`,
 * a plain scalar field takes four rows in a fragment, if all 16 samples share their cells.
 */
export function composeQuads(
  field: Field,
  params: ParamValues,
  size: readonly number[],
  call: SampleCall,
  stack = false,
): Quads | undefined {
  const graph = resolve(field, params);
  const { cost, ranges } = graph.root.facts;
  if (cost > MOST_COST) return;
  const compose = (rows: number) => composeRows(field, graph, size, call, rows);
  return (stack && ranges.length === 1 && cost <= MOST_STACKED_COST && compose(STACK)) || compose(1);
}

function composeRows(
  field: Field,
  graph: Graph,
  size: readonly number[],
  call: SampleCall,
  rows: number,
): Quads | undefined {
  const body = createBody();
  const moving: Line[] = [];
  const lattices: Lines[] = [];
  /** For each shared node, its quad in each row. */
  const quads: string[][] = [];
  let rest = graph.root.facts.cost;
  /** Whether the whole field is one shared node, which leaves nothing to do sample by sample. */
  let whole = false;

  const shared = intercept(graph, {
    // A warp's pass for each axis, but not the octaves of a costly fractal, which compile slowly.
    wants: (count, cost) => count <= 3 && count * cost <= MOST_LATTICES - lattices.length,
    value(node, options, g, here) {
      const share = shareOf(node, options, g, here, size);
      if (!share || lattices.length + share.lattices.length > MOST_LATTICES) return;
      lattices.push(...share.lattices);
      // Such a stack is given up below.
      if (rows > 1 && !lattices.every(holdsStacks)) return '0.0';
      rest -= node.facts.cost;
      whole = node.id === graph.root.id;
      quads.push(share.quads({ body, moving, rows }));
      return `${quadName(quads.length - 1)}.x`;
    },
  });
  const composed = composeGraph(field, shared, { name: FUNCTION, mipmaps: false });
  // Derivatives on the screen would be taken between quads.
  if (quads.length === 0 || /\b(dFd[xy]|fwidth)\b/.test(composed.glsl)) return;
  if (rows > 1 && (rest > MOST_STACKED_REST || !lattices.every(holdsStacks))) return;

  const { channels } = composed;
  if (channels > 1 && rest > MOST_REST * graph.root.facts.cost) return;
  if (whole) quads[0].forEach((quad, row) => body.statement(`bakeStore(${row}, ${quad});`));
  else storeSamples(body, quads, channels, rest, call(composed));
  return {
    composed,
    lattices: lattices.length,
    rows,
    planes: rows * channels,
    declarations: `uniform vec2 bakeStarts[${moving.length || 1}];
vec4 ${quads.map((_, index) => quadName(index)).join(', ')};
`,
    statements: body.lines.map(([text]) => text).join('\n'),
    uniforms: (z, w) => ({ bakeStarts: moving.flatMap((line) => splitStart(line, z, w)) }),
  };
}

/** Collects the four samples of each row in the columns of `texels`, and stores them. */
function storeSamples(
  body: Body,
  quads: readonly string[][],
  channels: number,
  cost: number,
  call: string,
): void {
  const names = quads.map((_, index) => quadName(index));
  body.statement('mat4 texels = mat4(0);');
  for (let row = 0; row < quads[0].length; row++) {
    if (row) body.statement('index += vec2(-4, 1);');
    names.forEach((name, index) => body.statement(`${name} = ${quads[index][row]};`));
    body.each(4, cost, () => {
      body.statement(`texels = mat4(texels[1], texels[2], texels[3], ${call});`);
      // The composed function reads the x of each quad.
      body.statement(`index.x += 1.0${names.map((name) => `, ${name} = ${name}.yzwx`).join('')};`);
    });
    for (let channel = 0; channel < channels; channel++)
      body.statement(`bakeStore(${row + channel}, transpose(texels)[${channel}]);`);
  }
}

function quadName(index: number): string {
  return `bakeQuad${index + 1}`;
}
