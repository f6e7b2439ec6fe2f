import { createBody } from '../../../compose/body.js';
import { include, type SourceLine } from '../../../compose/includes.js';
import type { GraphNode } from '../../../graph/kind.js';
import { diagonal } from '../../../nodes/domain/matrix.js';
import { gridSlice } from '../../grid.js';
import { graphAt, type SharedPlan } from '../../plan.js';
import type { SampleShader } from '../sample-shader.js';
import { shaderHead } from '../surface.js';
import type { QuadFrame, Quads, QuadScope } from './kernel.js';
import { quadKernels } from './kernels.js';

/** The samples of a bake from which it uses quads. Smaller bakes share one program, whatever their size. */
export const fewestForQuads = 2 ** 19;
/** Quads take about twice as long to compile, so a bake needs this many samples for each unit of its field's cost. */
const SAMPLES_PER_COST = 2 ** 16;
/** Every lattice is written out, and may take uniforms. */
const MOST_COST = 40;
/** A stack takes longer still to compile: the fewest samples for one, and the greatest cost. */
const [FEWEST_FOR_STACKS, MOST_STACKED_COST] = [2 ** 21, 12];

/**
 * The fast path for a large bake of a scalar field that is made of lattices: a fragment evaluates a *quad*, four
 * samples of a row. With `mayStack` it evaluates a *stack* of four rows, if each 4 × 4 samples lie in one cell.
 * The region has no say in the choice, because the paths round differently.
 */
export function quadShader(plan: SharedPlan, mayStack: boolean): SampleShader | undefined {
  const { grid, cost } = plan;
  if (grid.projection || grid.edges || Object.keys(plan.fields).length > 1) return undefined;
  const counts = grid.size.map((texels, axis) => texels * grid.samples[axis]);
  const samples = counts[0] * counts[1] * counts[2] * grid.frames;
  if (cost > MOST_COST || samples < Math.max(fewestForQuads, cost * SAMPLES_PER_COST)) return undefined;

  const composeAt = (phase: number, rows: number) =>
    composeQuads(Object.values(graphAt(plan, phase).roots)[0], counts, rows);
  const stacks = mayStack && samples >= FEWEST_FOR_STACKS && cost <= MOST_STACKED_COST;
  const first = (stacks && composeAt(0, 4)) || composeAt(0, 1);
  if (!first) return undefined;
  const { source, rows } = first;
  return {
    source,
    planes: rows,
    block: [4, rows],
    inputs: {},
    uniformsAt(phase) {
      // The source is the same in every phase of a loop.
      const { uniforms } = phase ? composeAt(phase, rows)! : first;
      return (layer, sample) => uniforms(...gridSlice(grid, layer, sample));
    },
  };
}

/** The shader for a bake of `size` samples with so many rows in a fragment, unless a node has no kernel for it. */
function composeQuads(root: GraphNode, size: readonly number[], rows: number) {
  const body = createBody();
  const includes = new Map<string, SourceLine[]>();
  const uniforms: { type: string; name: string; valueAt: (z: number, w: number) => unknown }[] = [];
  const known = new Map<QuadFrame, Map<GraphNode, Quads | undefined>>();
  const q: QuadScope = {
    body,
    size,
    rows,
    use: (chunk, hash = 'weft') => include(includes, chunk, hash, ''),
    uniform(type, valueAt) {
      const name = `bakeInput${uniforms.length}`;
      uniforms.push({ type, name, valueAt });
      return name;
    },
    quads(node, frame) {
      const here = known.get(frame) ?? new Map<GraphNode, Quads | undefined>();
      known.set(frame, here);
      if (!here.has(node) && node.facts.ranges.length === 1) {
        const live = Object.keys(node.live);
        const inside = live.length > 0 ? { ...frame, live: [...frame.live, ...live] } : frame;
        here.set(node, quadKernels[node.kind.type]?.(node, inside, q));
      }
      return here.get(node);
    },
  };
  const context = { scale: 1, seed: 0, phase: 0 };
  const quads = q.quads(root, { matrix: diagonal([1, 1, 1, 1, 1]), context, live: [] });
  if (!quads) return undefined;
  quads.forEach((quad, row) => body.statement(`bakeStore(${row}, ${quad});`));

  const text = (lines: readonly SourceLine[]) => lines.map(([line]) => line).join('\n');
  const source = `${shaderHead(rows)}${text([...includes.values()].flat())}
${uniforms.map(({ type, name }) => `uniform ${type} ${name};`).join('\n')}
uniform ivec2 bakeOrigin;
void main() {
  vec2 index = vec2(ivec2(gl_FragCoord.xy) * ivec2(4, ${rows}) + bakeOrigin);
${text(body.lines)}
}
`;
  return {
    source,
    rows,
    uniforms: (z: number, w: number) =>
      Object.fromEntries(uniforms.map(({ name, valueAt }) => [name, valueAt(z, w)])),
  };
}
