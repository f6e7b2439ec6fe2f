import type { SampledLattice } from '../../../nodes/noise/lattice-reference.js';
import { writeStray } from '../../../nodes/voronoi/points.js';
import { indexOf, wrappings, type Wrapping } from '../wrapping.js';

/** Numbers for one Voronoi point: x, y and z in cells, and its hash. */
export const SITE = 4;

/** The points of the cells around one cell, in the order in which the reference breaks ties. */
export class Block {
  /** The cell in the middle. Set these, then call `load`. */
  x = NaN;
  y = NaN;
  z = NaN;
  /** Cells on each side of it. */
  rings = 0;
  count = 0;
  sites = new Float64Array(0);
  private readonly stray = new Float64Array(3);
  private readonly start: number;
  private readonly axes: readonly Wrapping[];

  constructor(
    private readonly lattice: SampledLattice,
    private readonly jitter: number,
  ) {
    this.start = lattice.hash.start(lattice.seed);
    this.axes = wrappings(lattice.period);
  }

  load(rings: number): void {
    const { stray, jitter, axes } = this;
    const { dimensions, hash, turn } = this.lattice;
    const nx = 2 * rings + 1;
    const ny = dimensions > 1 ? nx : 1;
    const nz = dimensions > 2 ? nx : 1;
    this.rings = rings;
    this.count = nx * ny * nz;
    if (this.sites.length < this.count * SITE) this.sites = new Float64Array(this.count * SITE);
    const { sites } = this;

    // x is outermost, because the hash takes it in first.
    for (let i = 0; i < nx; i++) {
      const x = this.x - rings + i;
      const afterX = hash.nest(this.start, indexOf(x, axes[0]), 0);
      for (let j = 0; j < ny; j++) {
        const y = this.y - rings + j;
        const afterY = dimensions > 1 ? hash.nest(afterX, indexOf(y, axes[1]), 1) : afterX;
        for (let k = 0; k < nz; k++) {
          const z = this.z - rings + k;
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
