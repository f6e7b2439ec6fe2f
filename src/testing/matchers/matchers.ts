import type {} from 'vitest';
import type { SeamOptions } from '../../check/seams.js';
import type { Field } from '../../graph/field.js';
import type { ToleranceOption } from './match.js';
import { toBeSeamless } from './to-be-seamless.js';
import { type MatchFieldOptions, toMatchField } from './to-match-field.js';
import { type SnapshotOptions, toMatchFloatSnapshot } from './to-match-float-snapshot.js';
import { type Reference, toMatchFunction } from './to-match-function.js';

/** For `expect.extend(matchers)`. */
export const matchers = { toMatchField, toMatchFunction, toBeSeamless, toMatchFloatSnapshot };

export interface ImageMatchers {
  /**
   * The image equals the field's CPU bake. Await it. Without a `tolerance` it is judged as `checkParity` does,
   * which allows for float32 rounding beside a step.
   */
  toMatchField(field: Field, options?: MatchFieldOptions): Promise<void>;
  /** Each texel equals the function at its centre, within 1e-5 unless told otherwise. */
  toMatchFunction(reference: Reference, options?: ToleranceOption): void;
  /** `measureSeams` finds no seam. */
  toBeSeamless(options?: SeamOptions): void;
  /** The image equals the one stored in `__snapshots__`, within 1e-5 unless told otherwise. */
  toMatchFloatSnapshot(options?: SnapshotOptions): void;
}

declare module 'vitest' {
  // oxlint-disable-next-line no-unused-vars -- a merged interface must repeat its type parameter
  interface Matchers<T> extends ImageMatchers {}
}
