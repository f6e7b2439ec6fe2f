import { code, product, quotient, sum, type Term } from '../../glsl/terms.js';
import type { Terms } from '../../graph/option-types.js';
import { salt } from '../../hash/salt.js';
import type { FractalOptions } from './options.js';
import { periodScaleOf, shiftDirection } from './periods.js';

/** One layer of a fractal. Its source is sampled at `zoom * turn * p + offset`. */
export interface Octave<T extends Term = number> {
  readonly zoom: number;
  /** The rotation of x and y, as the whole numbers c and s of the matrix [[c, s], [−s, c]]. */
  readonly turn: readonly [number, number];
  /** Along x and y. */
  readonly offset: readonly [T, T];
  /** Multiplies the periods of the source's lattices, so that the octave does not repeat inside the tile. */
  readonly scale: number;
  readonly seed: number;
  readonly phase: T;
  /** The amplitude; for added octaves, divided by the sum of all. */
  readonly weight: T;
}

/** The octaves of a fractal, for both back ends. `keep` may give a name to an expression that is used again. */
export function octavesOf(options: Terms<FractalOptions>, keep = (term: Term) => term): Octave<Term>[] {
  const { lacunarity, octaveFactor, rotation, shift, phaseShift } = options;
  const amplitudes: Term[] = [1];
  while (amplitudes.length < options.octaves) {
    amplitudes.push(
      keep(power(product(amplitudes[amplitudes.length - 1], options.persistence), octaveFactor)),
    );
  }
  const total = options.combine === 'add' ? keep(amplitudes.reduce(sum)) : 1;

  let [c, s] = [1, 0];
  return amplitudes.map((amplitude, o) => {
    if (o && rotation === 'right') [c, s] = [0 - s, c];
    if (o && rotation === 'diagonal') [c, s] = [c - s, c + s];
    const [alongX, alongY] = shiftDirection(options, o);
    return {
      zoom: lacunarity ** o,
      turn: [c, s],
      offset: [product(shift, alongX), product(shift, alongY)],
      scale: periodScaleOf(options, o),
      seed: salt(options.source.facts.reseeds, o),
      phase: o && product(phaseShift, o),
      weight: quotient(amplitude, total),
    };
  });
}

function power(base: Term, exponent: Term): Term {
  if (typeof base === 'number' && typeof exponent === 'number') return base ** exponent;
  return exponent === 1 ? base : code`pow(${base}, ${exponent})`;
}
