// A model of what float32 may do to a field on a correct GPU. GLSL ES 3.00 (section 4.5.1) allows one unit in the
// last place (ULP) for a sum or a product, 2.5 for a division, and more for `pow`.
import { buildTape, runTape, type Step } from '../reference/tape.js';
import { magnitude } from '../graph/facts.js';
import type { GraphNode } from '../graph/kind.js';
import { mixSeed } from '../hash/salt.js';

/** The relative error of a node's few float32 operations: 2 to 4 ULP. */
export const ROUNDING = 2 ** -22;

/** Points spread over one tile. Irrational steps keep them off every edge and lattice line. */
export function probePoints(count: number): number[][] {
  return Array.from({ length: count }, (_, i) => [2, 3, 5, 7].map((n) => ((i + 1) * Math.sqrt(n)) % 1));
}

/** Gives the error, in −1..1, of one component of the tape's `vector`-th intermediate result. */
export type Errors = (vector: number, component: number) => number;

export function randomErrors(seed: number): Errors {
  const start = mixSeed(seed);
  // The sine of a random angle favours the ends of the range, so few trials reach the extremes.
  return (vector, component) => Math.sin(mixSeed(start + 4 * vector + component));
}

/** A field's reference, evaluated with rounding errors. Each call overwrites the result of the last. */
export interface RoundedField {
  /** The size of each channel's values, which its rounding errors are relative to. */
  readonly scales: readonly number[];
  /** Whether it holds a pattern with a softness of 0. */
  readonly hasHardEdges: boolean;
  exact(point: readonly number[]): Float64Array;
  /** With every coordinate and intermediate result off by its rounding error. */
  rounded(point: readonly number[], errors: Errors): Float64Array;
  /** The same if rounding puts the point exactly on a nearby hard edge, where a pattern is the mean of its sides. */
  onEdge(point: readonly number[], errors: Errors): Float64Array;
}

export function createRoundedField(root: GraphNode): RoundedField {
  const tape = buildTape(root);
  const steps: readonly Step[] = [{ run: () => {}, writes: [tape.p] }, ...tape.steps];
  const vectors = steps.flatMap(({ node, writes }) =>
    writes.map((values, i) => ({ node, values, isGradient: i > 0, scales: new Float64Array(4) })),
  );

  /** Runs the tape, and lets `change` alter each vector before later steps read it. */
  function run(point: readonly number[], change: (vector: Vector, index: number) => void): Float64Array {
    let index = 0;
    const next = () => change(vectors[index], index++);
    tape.p.set(point);
    next();
    runTape(tape, next);
    return tape.value;
  }

  for (const point of probePoints(32)) run(point, growScales);
  vectors.forEach(allowForInnerTerms);

  return {
    scales: [...vectors.find(({ values }) => values === tape.value)!.scales].slice(
      0,
      root.facts.ranges.length,
    ),
    hasHardEdges: vectors.some(isHardEdge),
    exact(point) {
      tape.p.set(point);
      runTape(tape);
      return tape.value;
    },
    rounded: (point, errors) => run(point, (vector, index) => addErrors(vector, index, errors)),
    onEdge(point, errors) {
      // Four errors at right angles fall evenly on the sides of an edge, and in the quadrants of a corner.
      const means = new Float64Array(vectors.length);
      for (let side = 0, turned = errors; side < 4; side++, turned = quarterTurn(turned)) {
        run(point, (vector, index) => {
          means[index] += vector.values[0] / 4;
          addErrors(vector, index, turned);
        });
      }
      return run(point, (vector, index) => {
        // Each pattern is on its edge in half of the trials, whatever the others do.
        if (isHardEdge(vector) && errors(index, 3) > 0) vector.values[0] = means[index];
        addErrors(vector, index, errors);
      });
    },
  };
}

/** Four numbers that a tape computes: a point, or a node's value or gradient. */
interface Vector {
  readonly node?: GraphNode;
  readonly values: Float64Array;
  readonly isGradient: boolean;
  /** The size of the terms that each number is made of. Where they cancel, their errors remain. */
  readonly scales: Float64Array;
}

/** Sizes are measured, because a declared range can be far wider than the values, as for a product of noises. */
function growScales({ values, scales }: Vector): void {
  for (let i = 0; i < 4; i++) scales[i] = Math.max(scales[i], Math.abs(values[i]));
}

/** Some nodes work with larger numbers than their results show. */
function allowForInnerTerms({ node, isGradient, scales }: Vector): void {
  if (!node) return;
  const { ranges, cells, content } = node.facts;
  const hasInputs = Object.values(node.kind.options).some(({ kind }) => kind === 'field');
  // A noise or a pattern works at the size of its range, however little of one cell the tile shows.
  // The quintic curve, 6t⁵ − 15t⁴ + 10t³, is a difference of terms that are many times its size.
  const inner =
    magnitude(ranges) * (isGradient ? cells : 1) * (node.options.interpolation === 'quintic' ? 8 : 1);
  if (!hasInputs && cells) scales.fill(Math.max(...scales, inner));
  // Conversions between colour spaces mix the channels.
  if (content === 'color') scales.fill(Math.max(...scales.subarray(0, 3)), 0, 3);
}

function addErrors({ node, values, scales }: Vector, index: number, errors: Errors): void {
  const isPower = node?.kind.type === 'pow';
  for (let i = 0; i < 4; i++) {
    const size = Math.abs(values[i]);
    // An exact 0 comes from a clamp, a mask or an unused axis, and is exact on a GPU too.
    if (size === 0) continue;
    // `pow` is exp2(y log2(x)), whose relative error grows with the result's exponent.
    const growth = isPower ? 1 + Math.abs(Math.log2(size)) : 1;
    values[i] += ROUNDING * (growth * size + scales[i] / 2) * errors(index, i);
  }
}

function isHardEdge({ node, isGradient }: Vector): boolean {
  return !isGradient && node?.options.softness === 0 && node.options.output !== 'cell';
}

/** The same errors with x and y turned by 90°. */
function quarterTurn(errors: Errors): Errors {
  return (vector, component) => {
    if (component === 0) return -errors(vector, 1);
    return errors(vector, component === 1 ? 0 : component);
  };
}
