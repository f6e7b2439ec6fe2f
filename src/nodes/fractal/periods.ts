import type { GraphNode } from '../../graph/kind.js';
import { sharedPeriod } from '../../graph/wrap-params.js';

/** The options of a fractal that decide where its octaves lie. */
export interface Layout {
  readonly source: GraphNode;
  readonly octaves: number;
  readonly lacunarity: number;
  readonly rotation: string;
  readonly axialShift: number;
}

/** What an octave multiplies the periods of its lattices by. It divides that of every later octave. */
export function periodScaleOf({ source, lacunarity, rotation }: Layout, octave: number): number {
  if (lacunarity % 1) return 1;
  // Two diagonal turns make a right angle and a scale of 2, but only for x and y.
  const doublings = rotation === 'diagonal' && source.facts.dimensions < 3 ? octave >> 1 : 0;
  return lacunarity ** octave * 2 ** doublings;
}

/** The unit vector along which `shift` moves an octave. */
export function shiftDirection({ axialShift }: Layout, octave: number): [number, number] {
  const angle = (octave * axialShift * Math.PI) / 180;
  return [Math.cos(angle), Math.sin(angle)];
}

/** The `shift` that moves every octave by whole periods. As a rule there is one only if the directions lie on the axes. */
export function shiftPeriod(layout: Layout, _axis: number | undefined, scale: number): number {
  const periods = Array.from({ length: layout.octaves }, (_, octave) =>
    shiftDirection(layout, octave).map((share, axis) => {
      const period = layout.source.facts.axes[axis]?.period;
      // The cosine of a right angle is not quite 0 in floating point.
      if (!period || Math.abs(share) < 1e-13) return 0;
      return (period * scale * periodScaleOf(layout, octave)) / Math.abs(share);
    }),
  );
  return sharedPeriod(periods.flat());
}
