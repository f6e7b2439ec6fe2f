import type { CpuScope } from '../../graph/kind.js';
import { hashCell } from '../../hash/hashes.js';
import {
  angle,
  directionX,
  directionY,
  spiralHeight,
  wrap,
  type SampledLattice,
} from './lattice-reference.js';

/** The vertices of a lattice that may reach a point. Lengths are in cells. */
export interface Vertices {
  readonly count: number;
  /** How far a surflet reaches. */
  readonly radius: number;
  /** The least distance between two vertices. */
  readonly spacing: number;
  /** Writes a vertex's unwrapped cell, and the offset from the vertex to `position`. */
  place(vertex: number, position: Float64Array, cell: Float64Array, offset: Float64Array): void;
  /** For a lattice with several vertices in a cell: the first index to hash, given the cell's wrapped one. */
  firstIndex?(vertex: number, x: number): number;
}

/** The corners of the cell around a point, on a grid that is moved by `shift` along every axis. */
export function placeCorner(
  sides: number,
  position: Float64Array,
  cell: Float64Array,
  offset: Float64Array,
  shift = 0,
): void {
  for (let a = 0; a < position.length; a++) {
    cell[a] = Math.floor(position[a] - shift) + ((sides >> a) & 1);
    offset[a] = position[a] - shift - cell[a];
  }
}

/** The step that adds up the surflets around the point: `glsl/lattice/surflets.glsl`. */
export function sumSurflets(
  lattice: SampledLattice,
  vertices: Vertices,
  { p, out, slope }: CpuScope,
): () => void {
  const { dimensions, frequency, period, hash, seed, turn } = lattice;
  const { count, radius } = vertices;
  const scale = surfletScale(vertices);
  const index = new Int32Array(dimensions);
  const [position, cell, offset, gradient] = Array.from({ length: 4 }, () => new Float64Array(dimensions));

  return () => {
    for (let a = 0; a < dimensions; a++) position[a] = p[a] * frequency[a];
    out[0] = 0;
    slope?.fill(0);
    for (let vertex = 0; vertex < count; vertex++) {
      vertices.place(vertex, position, cell, offset);
      const rest = 1 - dot(offset, offset) / (radius * radius);
      if (rest <= 0) continue;

      for (let a = 0; a < dimensions; a++) index[a] = wrap(cell[a], period[a]);
      if (vertices.firstIndex) index[0] = vertices.firstIndex(vertex, index[0]);
      direction(hashCell(hash, seed, index), turn, gradient);
      const ramp = dot(gradient, offset);
      const share = scale * rest * rest;
      out[0] += share * rest * ramp;

      // The product rule: the gradient by its weight, less the weight's fall along the offset.
      for (let a = 0; slope && a < dimensions; a++) {
        slope[a] += share * (rest * gradient[a] - (6 * ramp * offset[a]) / (radius * radius)) * frequency[a];
      }
    }
  };
}

/** The true maximum lies midway between the two closest vertices, when their gradients face each other. */
export function surfletScale({ radius, spacing }: Vertices): number {
  return 1 / (spacing * (1 - (spacing / 2 / radius) ** 2) ** 3);
}

/** Writes a random vector of length 1. */
export function direction(h: number, turn: number, gradient: Float64Array): void {
  const x = directionX(angle(h, turn));
  const y = directionY(angle(h, turn));
  const z = gradient.length > 2 ? (gradient[2] = spiralHeight(h)) : 0;
  const fit = Math.sqrt((1 - z * z) / (x * x + y * y));
  gradient[0] = x * fit;
  gradient[1] = y * fit;
}

function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}
