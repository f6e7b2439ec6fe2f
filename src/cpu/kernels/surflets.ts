import { hashCell } from '../../hash/hashes.js';
import { sampledLattice, wrap, type SampledLattice } from '../../nodes/noise/lattice-reference.js';
import { simplexVertices, type simplexNode } from '../../nodes/noise/simplex.js';
import { surfletVertices } from '../../nodes/noise/surflet.js';
import { direction, surfletScale, type Vertices } from '../../nodes/noise/surflets-reference.js';
import {
  newSamples,
  type BatchScope,
  type Kernel,
  type Samples,
  type Result,
  type OptionsOf,
} from './batch.js';
import { CellCache, type LoadCell } from './cell-cache.js';
import { inCells } from './coordinates.js';
import { weightedSum } from './sums.js';

/** Numbers for one vertex: its place, and its gradient times the noise's scale. */
const VERTEX = 6;

// All points in half a cell have the same vertices around them.
export const simplex: Kernel<typeof simplexNode> = (options, s) => surflets(options, s, simplexVertices, 2);
export const surflet: Kernel<typeof simplexNode> = (options, s) => surflets(options, s, surfletVertices, 1);

/** Cuts each cell into `cuts` boxes along each axis, and lists the vertices that reach into a box once. */
function surflets(
  options: OptionsOf<typeof simplexNode>,
  s: BatchScope,
  verticesOf: (dimensions: number) => Vertices,
  cuts: number,
): Result {
  const lattice = sampledLattice(options, s.context);
  const vertices = verticesOf(lattice.dimensions);
  const cache = new CellCache(s, 1 + VERTEX * vertices.count, boxLoader(lattice, vertices, cuts));
  const u = inCells(s, lattice.frequency, 3);
  const [out] = newSamples(s, 1);
  const rise = s.wantsGradient ? newSamples(s, 3) : undefined;
  s.add(() => sumBoxes(cache, cuts, vertices.radius, u, out, rise));
  return {
    value: [out],
    gradient: rise && lattice.frequency.map((cells, axis) => weightedSum(s, [[rise[axis], cells]])),
  };
}

/** An entry is where its vertices end, and then those. */
function boxLoader(lattice: SampledLattice, vertices: Vertices, cuts: number): LoadCell {
  const { dimensions, period, hash, seed, turn } = lattice;
  const scale = surfletScale(vertices);
  const index = new Int32Array(dimensions);
  const [middle, cell, offset, gradient] = Array.from({ length: 4 }, () => new Float64Array(dimensions));
  return (x, y, z, entries, start) => {
    for (let a = 0; a < dimensions; a++) middle[a] = ((a === 0 ? x : a === 1 ? y : z) + 0.5) / cuts;
    let at = start + 1;
    for (let vertex = 0; vertex < vertices.count; vertex++) {
      vertices.place(vertex, middle, cell, offset);
      let squaredGap = 0;
      for (let a = 0; a < dimensions; a++) {
        const gap = Math.max(Math.abs(offset[a]) - 0.5 / cuts, 0);
        squaredGap += gap * gap;
      }
      if (squaredGap >= vertices.radius * vertices.radius) continue;

      for (let a = 0; a < dimensions; a++) index[a] = wrap(cell[a], period[a]);
      if (vertices.firstIndex) index[0] = vertices.firstIndex(vertex, index[0]);
      direction(hashCell(hash, seed, index), turn, gradient);
      for (let a = 0; a < dimensions; a++) {
        entries[at + a] = middle[a] - offset[a];
        entries[at + 3 + a] = scale * gradient[a];
      }
      at += VERTEX;
    }
    entries[start] = at;
  };
}

/** A stretch of points in one box at a time, and for those a vertex at a time, with its numbers in registers. */
function sumBoxes(
  cache: CellCache,
  cuts: number,
  radius: number,
  u: Samples[],
  out: Samples,
  rise?: Samples[],
): void {
  const [xs, ys, zs] = u;
  const { entries } = cache;
  const fall = 1 / (radius * radius);
  out.fill(0);
  rise?.forEach((lane) => lane.fill(0));
  for (let from = 0, to = 1; from < out.length; from = to++) {
    const boxX = Math.floor(xs[from] * cuts),
      boxY = Math.floor(ys[from] * cuts),
      boxZ = Math.floor(zs[from] * cuts);
    while (
      to < out.length &&
      Math.floor(xs[to] * cuts) === boxX &&
      Math.floor(ys[to] * cuts) === boxY &&
      Math.floor(zs[to] * cuts) === boxZ
    )
      to++;
    const start = cache.find(boxX, boxY, boxZ);
    for (let at = start + 1, end = entries[start]; at < end; at += VERTEX) {
      const vx = entries[at],
        vy = entries[at + 1],
        vz = entries[at + 2];
      const gx = entries[at + 3],
        gy = entries[at + 4],
        gz = entries[at + 5];
      for (let i = from; i < to; i++) {
        const x = xs[i] - vx,
          y = ys[i] - vy,
          z = zs[i] - vz;
        const rest = 1 - (x * x + y * y + z * z) * fall;
        if (rest <= 0) continue;
        const ramp = gx * x + gy * y + gz * z;
        out[i] += rest * rest * rest * ramp;
        if (!rise) continue;
        // The product rule: the gradient by its weight, less the weight's fall along the offset.
        const pull = 6 * ramp * fall;
        rise[0][i] += rest * rest * (rest * gx - pull * x);
        rise[1][i] += rest * rest * (rest * gy - pull * y);
        rise[2][i] += rest * rest * (rest * gz - pull * z);
      }
    }
  }
}
