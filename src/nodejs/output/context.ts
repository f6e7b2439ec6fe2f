import type { Pool } from './pool.js';
import type { Gpu } from './source.js';

/** What does the work of a bake, and who follows it. */
export interface BakeContext {
  /** Without it, the CPU bakes. */
  readonly gpu?: Gpu;
  /** Without it, this thread does all. */
  readonly pool?: Pool;
  readonly signal: AbortSignal;
  /** Called after each band with the share of the bake that is done. */
  onProgress(done: number): void;
}
