import type { SampledLattice } from '../../../nodes/noise/lattice-reference.js';
import { writeStray } from '../../../nodes/voronoi/points.js';
import type { Arena } from '../arena.js';
import { indexOf, wrappings, type Wrapping } from '../wrapping.js';
import type { Run } from './run.js';

/** Numbers for one Voronoi point: x, y and z in cells, and its hash. */
export const SITE = 4;

/** Voronoi points, in the order in which the reference breaks ties. */
export class Sites {
  numbers: Float64Array = new Float64Array(0);
  count = 0;
  /** Where WebAssembly finds the numbers, or −1. */
  offset = -1;

  /** Makes room for `count` points. */
  reserve(arena: Arena, count: number): void {
    if (this.numbers.length >= count * SITE) return;
    this.numbers = arena.floats(count * SITE);
    this.offset = arena.loopsFor(this.numbers) ? this.numbers.byteOffset : -1;
  }
}

/** The points of the cells around one cell. */
export class Block {
  /** The cell in the middle. Set these, then call `load`. */
  x = NaN;
  y = NaN;
  z = NaN;
  /** Cells on each side of it. */
  radius = 0;
  readonly sites = new Sites();
  private readonly stray = new Float64Array(3);
  private readonly start: number;
  private readonly axes: readonly Wrapping[];

  constructor(
    private readonly arena: Arena,
    private readonly lattice: SampledLattice,
    private readonly jitter: number,
  ) {
    this.start = lattice.hash.start(lattice.seed);
    this.axes = wrappings(lattice.period);
  }

  /** Whether it holds every point that lies within `reach`, along each axis, of the middle of a run in its cell. */
  covers(run: Run, reach: number): boolean {
    const { dimensions } = this.lattice;
    let offCentre = Math.abs(run.x - this.x - 0.5);
    if (dimensions > 1) offCentre = Math.max(offCentre, Math.abs(run.y - this.y - 0.5));
    if (dimensions > 2) offCentre = Math.max(offCentre, Math.abs(run.z - this.z - 0.5));
    // Written so that NaN ends a search.
    return !(reach > this.radius + 1 - offCentre - this.jitter / 2);
  }

  load(radius: number): void {
    const { stray, jitter, axes } = this;
    const { dimensions, hash, turn } = this.lattice;
    const nx = 2 * radius + 1;
    const ny = dimensions > 1 ? nx : 1;
    const nz = dimensions > 2 ? nx : 1;
    this.radius = radius;
    this.sites.count = nx * ny * nz;
    this.sites.reserve(this.arena, this.sites.count);
    const sites = this.sites.numbers;

    // x is outermost, because the hash takes it in first.
    for (let i = 0; i < nx; i++) {
      const x = this.x - radius + i;
      const afterX = hash.nest(this.start, indexOf(x, axes[0]), 0);
      for (let j = 0; j < ny; j++) {
        const y = this.y - radius + j;
        const afterY = dimensions > 1 ? hash.nest(afterX, indexOf(y, axes[1]), 1) : afterX;
        for (let k = 0; k < nz; k++) {
          const z = this.z - radius + k;
          const h = hash.finish(
            dimensions > 2 ? hash.nest(afterY, indexOf(z, axes[2]), 2) : afterY,
            dimensions,
          );
          writeStray(h, turn, stray);
          const at = ((k * ny + j) * nx + i) * SITE;
          sites[at] = x + 0.5 + jitter * stray[0];
          sites[at + 1] = dimensions > 1 ? y + 0.5 + jitter * stray[1] : 0;
          sites[at + 2] = dimensions > 2 ? z + 0.5 + jitter * stray[2] : 0;
          sites[at + 3] = h;
        }
      }
    }
  }
}
