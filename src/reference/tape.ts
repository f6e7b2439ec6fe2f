import { contextKey, type Context } from '../graph/context.js';
import type { CpuFrame, CpuResult } from '../graph/cpu-scope.js';
import { DIFFERENCE_STEP } from '../graph/facts.js';
import type { GraphNode } from '../graph/kind.js';
import { referenceStep } from './step.js';

/** One operation, and the numbers that it writes. */
export interface Step {
  readonly run: () => void;
  /** The node that it evaluates; none for a moved point or a central difference. */
  readonly node?: GraphNode;
  readonly writes: readonly Float64Array[];
}

/** A field as a list of steps. Write the point into `p`, run the steps in order, and read the result. */
export interface Tape {
  readonly p: Float64Array;
  readonly steps: readonly Step[];
  readonly value: Float64Array;
  /** Zeros, unless the tape was built with `gradient`. */
  readonly gradient: Float64Array;
}

/** Lays out the steps that evaluate `root` at one point. A node that is used twice at one point runs once. */
export function buildTape(
  root: GraphNode,
  options: { readonly gradient?: boolean; readonly context?: Partial<Context> } = {},
): Tape {
  const steps: Step[] = [];
  /** By point, then by node and context. */
  const results = new Map<Float64Array, Map<string, Partial<CpuResult>>>();

  /** The arrays that hold the widths of footprints, which are told apart by their place in this list. */
  const widths: unknown[] = [];

  function footprintKey({ footprint }: Context): string {
    if (!footprint) return '';
    if (!widths.includes(footprint.width)) widths.push(footprint.width);
    return `${widths.indexOf(footprint.width)} ${footprint.zoom}`;
  }

  function evaluate(node: GraphNode, frame: CpuFrame, wantsGradient: boolean): Partial<CpuResult> {
    const { p, context } = frame;
    const atPoint = results.get(p) ?? new Map<string, Partial<CpuResult>>();
    results.set(p, atPoint);
    const key = `${node.id} ${contextKey(context)} ${footprintKey(context)}`;
    const known = atPoint.get(key);
    if (known && (known.gradient || !wantsGradient)) return known;

    const out = new Float64Array(4);
    const slope = wantsGradient ? new Float64Array(4) : undefined;
    const run = referenceStep(node, {
      p,
      context,
      facts: node.facts,
      out,
      slope,
      at: (move, changes) => ({ p: move ? moved(move) : p, context: { ...context, ...changes } }),
      value: (input, where = frame) => value(input, where),
      withGradient: (input, where = frame) => withGradient(input, where),
      gradient: (input, step) =>
        input.facts.analytic && !step ? withGradient(input, frame).gradient : differences(input, frame, step),
    });
    steps.push({ run, node, writes: slope ? [out, slope] : [out] });
    const result = { value: out, gradient: slope };
    atPoint.set(key, result);
    return result;
  }

  function value(node: GraphNode, frame: CpuFrame): Float64Array {
    return evaluate(node, frame, false).value as Float64Array;
  }

  function withGradient(node: GraphNode, frame: CpuFrame): CpuResult {
    if (node.facts.analytic) return evaluate(node, frame, true) as CpuResult;
    return { value: value(node, frame), gradient: differences(node, frame) };
  }

  /** The gradient by central differences. */
  function differences(node: GraphNode, { p, context }: CpuFrame, step = DIFFERENCE_STEP): Float64Array {
    const tap = (axis: number, offset: number) => {
      const q = moved((point) => {
        for (let i = 0; i < 4; i++) point[i] = i === axis ? p[i] + offset : p[i];
      });
      return value(node, { p: q, context });
    };
    const pairs = Array.from({ length: node.facts.dimensions }, (_, axis) => [
      tap(axis, -step),
      tap(axis, step),
    ]);
    return moved((gradient) => {
      for (let axis = 0; axis < pairs.length; axis++)
        gradient[axis] = (pairs[axis][1][0] - pairs[axis][0][0]) / (2 * step);
    });
  }

  /** Adds a step that fills a new vector. */
  function moved(move: (q: Float64Array) => void): Float64Array {
    const q = new Float64Array(4);
    steps.push({ run: () => move(q), writes: [q] });
    return q;
  }

  const frame = { p: new Float64Array(4), context: { scale: 1, seed: 0, phase: 0, ...options.context } };
  const result = options.gradient
    ? withGradient(root, frame)
    : { value: value(root, frame), gradient: new Float64Array(4) };
  return { p: frame.p, steps, ...result };
}

/** Evaluates a tape at the point in its `p`. `disturb` may change each result before the next step reads it. */
export function runTape({ steps }: Tape, disturb?: (values: Float64Array) => void): void {
  for (const { run, writes } of steps) {
    // A step does not write the components that it does not use, and others rely on those being 0.
    for (const values of writes) values.fill(0);
    run();
    if (disturb) writes.forEach(disturb);
  }
}
