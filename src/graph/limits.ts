/** What a field may not exceed. docs/accuracy.md gives the reasons. */
export const LIMITS = {
  /** Nodes from the root to a leaf. */
  depth: 128,
  /** Nodes in a field; an object used twice counts once. */
  nodes: 4096,
  /** Work per sample, in evaluations of 2D Perlin noise. */
  cost: 20_000,
  /** Cells per UV unit: float32 cannot tell more apart. */
  cells: 2 ** 24,
  /** A lattice's period in cells, after fractals have multiplied it. */
  span: 2 ** 30,
  /** The size of any value, far inside float32. */
  value: 1e30,
} as const;
