import { nodeTypes } from 'noisetile';
import { filteredReference } from '../../src/filter/reference.js';
import { runTape, type Tape } from '../../src/reference/tape.js';
import { variationsOf } from '../nodes/variations.js';

/** Runs a tape at a point, and gives its four channels. */
export function valueAt(tape: Tape, point: readonly number[]): number[] {
  tape.p.fill(0).set(point);
  runTape(tape);
  return [...tape.value];
}

/** A field's filtered reference as a function of a point and a footprint. */
export function filtered(...args: Parameters<typeof filteredReference>) {
  const tapeFor = filteredReference(...args);
  const tapes = new Map<number, Tape>();
  return (point: readonly number[], footprint: number) => {
    if (!tapes.has(footprint)) tapes.set(footprint, tapeFor(footprint));
    return valueAt(tapes.get(footprint)!, point);
  };
}

/** Points that are spread evenly over the tile and lie on no lattice. */
export function spreadPoints(count: number): number[][] {
  return Array.from({ length: count }, (_, i) =>
    [0.8566748839, 0.7338918566, 0.628706721, 0.5385972572].map((step) => ((i + 0.37) * step) % 1),
  );
}

/** For each node type: its examples, each choice that changes its rule, and each option that may be live. */
export function sweptCases() {
  return nodeTypes().map((node) => {
    const variations = variationsOf(node).filter(
      ({ label, option, params }) =>
        !option ||
        (label.startsWith('example 0') &&
          (params
            ? !['seed', 'phase', 'phaseShift', 'shift'].includes(option)
            : ['output', 'shape', 'combine', 'rotation'].includes(option))),
    );
    return [node.kind.type, variations] as const;
  });
}

/** The true mean of a sampler over a square pixel, from the 89 points of a Fibonacci lattice. */
export function pixelMean(sampler, x: number, y: number, width: number): number[] {
  const offsets = Array.from({ length: 89 }, (_, i) => [i, (i * 55) % 89].map((n) => (n + 0.5) / 89 - 0.5));
  const values = sampler.many(offsets.flatMap(([dx, dy]) => [x + width * dx, y + width * dy]));
  const mean = Array(values.length / 89).fill(0);
  values.forEach((value, i) => (mean[i % mean.length] += value / 89));
  return mean;
}
