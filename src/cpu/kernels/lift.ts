import type { CpuFrame } from '../../graph/cpu-scope.js';
import type { GraphNode } from '../../graph/kind.js';
import { referenceStep } from '../../reference/step.js';
import type { BatchScope, Frame, Samples, Result } from './batch.js';
import { samplesOf, coordinateOf } from './coordinates.js';
import { newSamples } from './stages.js';

/** Ties one number of the reference's to an array of samples. */
interface Link {
  readonly samples: Samples;
  readonly vector: Float64Array;
  readonly index: number;
}

/** Runs a node's reference point by point. Its inputs are still evaluated in batches, by their own kernels. */
export function liftReference(node: GraphNode, s: BatchScope): Result {
  const { facts, context } = s;
  const reads: Link[] = [];
  const steps: (() => void)[] = [];

  const read = (channels: readonly Samples[]) => {
    const vector = new Float64Array(4);
    reads.push(...link(channels, vector));
    return vector;
  };
  /** Adds a stage for all steps so far, since a step may count on what an earlier one left behind. */
  const stage = (writes: readonly Link[]) => {
    const [readsSoFar, stepsSoFar] = [[...reads], [...steps]];
    s.add(() => runPoints(s.count, readsSoFar, stepsSoFar, writes));
  };

  const p = read(s.p.slice(0, facts.dimensions).map((each) => samplesOf(s, each)));
  const places = new Map<Float64Array, Frame['p']>([[p, s.p]]);
  const frameOf = (frame?: CpuFrame): Frame => (frame ? { ...frame, p: places.get(frame.p) ?? s.p } : s);
  const moved = (move: (q: Float64Array) => void) => {
    const q = new Float64Array(4);
    const channels = newSamples(s, 4);
    steps.push(() => move(q));
    stage(link(channels, q));
    places.set(
      q,
      channels.map((samples) => coordinateOf(s, 'point', samples)),
    );
    return q;
  };

  const out = new Float64Array(4);
  const slope = s.wantsGradient ? new Float64Array(4) : undefined;
  const step = referenceStep(node, {
    p,
    context,
    facts,
    out,
    slope,
    at: (move, changes) => ({ p: move ? moved(move) : p, context: { ...context, ...changes } }),
    value: (input, frame) => read(s.value(input, frameOf(frame))),
    withGradient(input, frame) {
      const { value, gradient } = s.withGradient(input, frameOf(frame));
      return { value: read(value), gradient: read(gradient) };
    },
    gradient: (input, distance) => read(s.gradient(input, distance)),
  });
  steps.push(step);

  const value = newSamples(s, facts.ranges.length);
  const gradient = slope && newSamples(s, facts.dimensions);
  stage([...link(value, out), ...(gradient ? link(gradient, slope) : [])]);
  return { value, gradient };
}

function link(channels: readonly Samples[], vector: Float64Array): Link[] {
  return channels.map((samples, index) => ({ samples, vector, index }));
}

function runPoints(count: number, reads: Link[], steps: (() => void)[], writes: readonly Link[]): void {
  for (let i = 0; i < count; i++) {
    for (let k = 0; k < reads.length; k++) reads[k].vector[reads[k].index] = reads[k].samples[i];
    for (let k = 0; k < steps.length; k++) steps[k]();
    for (let k = 0; k < writes.length; k++) writes[k].samples[i] = writes[k].vector[writes[k].index];
  }
}
