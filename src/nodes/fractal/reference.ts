import { zoomFootprint, type Context } from '../../graph/context.js';
import type { CpuFrame } from '../../graph/cpu-scope.js';
import type { CpuScope } from '../../graph/kind.js';
import type { Values } from '../../graph/option-types.js';
import { turningOf } from '../normal-makers.js';
import { octavesOf, type Octave } from './octaves.js';
import type { FractalOptions } from './options.js';

/** The function that a fractal applies to each octave's value, and its derivative. */
export interface Shape {
  value(n: number): number;
  derivative(n: number): number;
}

export function sampleFractal(options: Values<FractalOptions>, s: CpuScope, shape: Shape): () => void {
  const { source, slope: damping } = options;
  const { out, slope } = s;
  const channels = s.facts.ranges.length;
  const added = options.combine === 'add';
  const octaves = octavesOf(options) as Octave[];
  const layers = octaves.map((octave, index) => {
    const frame = octaveFrame(octave, s);
    const gradient = slope || damping ? s.withGradient(source, frame).gradient : undefined;
    return { octave, gradient, result: s.value(source, frame), index };
  });
  const turning = turningOf(source, octaves);
  const [value, turnedBack, gradientSum] = Array.from({ length: 3 }, () => new Float64Array(4));

  return () => {
    out.fill(added ? 0 : 1, 0, channels);
    gradientSum.fill(0);
    slope?.fill(0);
    for (const { octave, result, gradient, index } of layers) {
      value.set(result);
      turning?.apply(value, index);
      const { weight, zoom, turn } = octave;
      if (gradient) {
        turnedBack.set(gradient);
        turnedBack[0] = turn[0] * gradient[0] - turn[1] * gradient[1];
        turnedBack[1] = turn[1] * gradient[0] + turn[0] * gradient[1];
      }
      let steepness = 0;
      for (let a = 0; damping && a < 4; a++) {
        gradientSum[a] += turnedBack[a] / (source.facts.grain * Math.hypot(turn[0], turn[1]));
        steepness += gradientSum[a] ** 2;
      }
      for (let channel = 0; channel < channels; channel++) {
        const term = shape.value(value[channel]) / (1 + damping * steepness);
        const factor = 1 - weight + weight * term;
        for (let a = 0; slope && a < 4; a++) {
          const change = weight * zoom * shape.derivative(value[0]) * turnedBack[a];
          slope[a] = added ? slope[a] + change : slope[a] * factor + out[0] * change;
        }
        out[channel] = added ? out[channel] + weight * term : out[channel] * factor;
      }
    }
  };
}

/** What an octave hands down to the lattices of its source. */
export function octaveContext(octave: Octave, above: Context): Context {
  return {
    ...above,
    scale: above.scale * octave.scale,
    seed: (above.seed + octave.seed) | 0,
    phase: above.phase + octave.phase,
  };
}

function octaveFrame(octave: Octave, { p, at, context }: CpuScope): CpuFrame {
  const { zoom, turn, offset } = octave;
  const move = (q: Float64Array) => {
    q[0] = zoom * (turn[0] * p[0] + turn[1] * p[1]) + offset[0];
    q[1] = zoom * (turn[0] * p[1] - turn[1] * p[0]) + offset[1];
    q[2] = zoom * p[2];
    q[3] = zoom * p[3];
  };
  // An octave that is not moved keeps the same point, so that it shares its result with other users of the source.
  const moves = zoom !== 1 || turn[0] !== 1 || turn[1] || offset[0] || offset[1];
  const footprint = zoomFootprint(context, zoom * Math.hypot(...turn));
  return at(moves ? move : undefined, { ...octaveContext(octave, context), footprint });
}
