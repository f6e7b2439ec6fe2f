import { code, type Term } from '../../../glsl/terms.js';
import type { GlslScope, GraphNode } from '../../../graph/kind.js';
import type { Terms } from '../../../graph/option-types.js';
import { spread } from '../../../graph/options.js';
import { diagonal, type Matrix, multiply } from '../../../nodes/domain/matrix.js';
import { matrixOf } from '../../../nodes/domain/transform.js';
import { variantContext } from '../../../nodes/domain/variant.js';
import { type Octave, octavesOf } from '../../../nodes/fractal/octaves.js';
import type { FractalOptions } from '../../../nodes/fractal/options.js';
import { octaveContext } from '../../../nodes/fractal/reference.js';
import type { QuadFrame, QuadKernel, Quads } from './kernel.js';
import { perlin, value } from './lattice.js';

const transform: QuadKernel = ({ options }, frame, q) => {
  const linear = matrixOf(options as Parameters<typeof matrixOf>[0]);
  const translate = spread(options.translate as number, linear.length);
  return q.quads(options.source as GraphNode, moved(frame, linear, translate));
};

const variant: QuadKernel = ({ options }, frame, q) => {
  const context = variantContext(options as { seed: number; phase: number; tiling: boolean }, frame.context);
  return q.quads(options.source as GraphNode, { ...frame, context });
};

/** The kernel of a fractal that makes `shape(n)` of an octave's value `n`. */
function fractal(shape: (n: string, sharpness: Term) => string): QuadKernel {
  return (node, frame, q) => {
    const options = node.options as Terms<FractalOptions>;
    // A slope needs gradients.
    if (options.slope !== 0 || 'slope' in node.live) return undefined;
    const term = (number: number, ...causes: string[]): Term =>
      causes.some((name) => name in node.live) ? q.uniform('float', () => number) : number;
    const sharpness = term(node.options.sharpness as number, 'sharpness');
    const added = options.combine === 'add';
    const totals = Array.from({ length: q.rows }, () => q.body.variable('vec4', 'total', `vec4(${+!added})`));
    for (const octave of octavesOf(options) as Octave[]) {
      const quads = q.quads(options.source, octaveFrame(frame, octave));
      if (!quads) return undefined;
      const weight = term(octave.weight, 'persistence', 'octaveFactor');
      totals.forEach((total, row) => {
        const n = shape(quads[row], sharpness);
        q.body.statement(
          added ? code`${total} += ${weight} * ${n};` : code`${total} *= mix(vec4(1), ${n}, ${weight});`,
        );
      });
    }
    return totals;
  };
}

function ridge(n: string, sharpness: Term): string {
  const base = `max(1.0 - abs(${n}), 0.0)`;
  return sharpness === 2 ? `${base} * ${base}` : code`pow(${base}, vec4(${sharpness}))`;
}

/** A function of its inputs' values alone writes its own GLSL, once for each sample. */
const maths: QuadKernel = ({ kind, options, live, facts }, frame, q) => {
  if (Object.keys(live).length > 0) return undefined;
  const inputs = Object.keys(options).flatMap((name) =>
    kind.options[name].kind === 'field' ? [options[name]] : [],
  );
  const quads = new Map(inputs.map((input) => [input, q.quads(input as GraphNode, frame)]));
  if ([...quads.values()].includes(undefined)) return undefined;
  const sample = (row: number, lane: string) => {
    const value = (input: GraphNode) => `${(quads.get(input) as Quads)[row]}.${lane}`;
    return kind.glsl(options, { facts, use: q.use, value } as GlslScope) as string;
  };
  return Array.from({ length: q.rows }, (_, row) =>
    q.body.let('vec4', `vec4(${[...'xyzw'].map((lane) => sample(row, lane)).join(', ')})`, kind.type),
  );
};

/** By node type. A scalar field is drawn in quads if all its nodes are here. */
export const quadKernels: Readonly<Record<string, QuadKernel>> = {
  perlin,
  value,
  transform,
  variant,
  fbm: /* @__PURE__ */ fractal((n) => n),
  turbulence: /* @__PURE__ */ fractal((n) => `abs(${n})`),
  ridged: /* @__PURE__ */ fractal(ridge),
  abs: maths,
  add: maths,
  clamp: maths,
  constant: maths,
  max: maths,
  min: maths,
  mix: maths,
  multiply: maths,
  pow: maths,
  remap: maths,
  smoothstep: maths,
  subtract: maths,
  terrace: maths,
};

function octaveFrame(frame: QuadFrame, octave: Octave): QuadFrame {
  const [zoom, [c, s]] = [octave.zoom, octave.turn];
  const context = octaveContext(octave, frame.context);
  const zoomed = moved({ ...frame, context }, diagonal([zoom, zoom, zoom, zoom]), []);
  const turn = [
    [c, s],
    [-s, c],
  ];
  return moved(zoomed, turn, octave.offset);
}

/** The frame at linear · p + offset. The axes beyond `linear` stay as they are. */
function moved(frame: QuadFrame, linear: Matrix, offset: readonly number[]): QuadFrame {
  const affine = diagonal([1, 1, 1, 1, 1]).map((row, i) =>
    row.map((entry, j) => (j < 4 ? linear[i]?.[j] : offset[i]) ?? entry),
  );
  return { ...frame, matrix: multiply(affine, frame.matrix) };
}
