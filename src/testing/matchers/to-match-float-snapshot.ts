import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fail } from '../../error.js';
import { checkKeys } from '../../graph/suggest.js';
import type { Pixels } from '../../image/image.js';
import { judge, resultOf, type ToleranceOption } from './match.js';
import { decodeNpy, encodeNpy } from './npy.js';
import { type MatcherResult, type MatcherState, pathFor } from './state.js';

export interface SnapshotOptions extends ToleranceOption {
  /** The file's name, without extension; the test's name when left out. */
  readonly name?: string;
}

/** Follows Vitest's own snapshots: a new one is written, except in CI, and `-u` replaces one that differs. */
export function toMatchFloatSnapshot(
  this: MatcherState,
  actual: Pixels,
  options: SnapshotOptions = {},
): MatcherResult {
  checkKeys(typeof options === 'object' ? options : fail('options', 'pass { name, tolerance }'), [
    'name',
    'tolerance',
  ]);
  if (this.isNot) fail('', 'a snapshot cannot be used with .not');
  const path = `${pathFor(this, '__snapshots__', options.name)}.npy`;
  const mode = updateMode(this);
  const against = (file: Buffer) =>
    judge(actual, decodeNpy(file, path), `the snapshot ${path}`, options.tolerance);

  if (existsSync(path)) {
    try {
      const verdict = against(readFileSync(path));
      if (!verdict.fault || mode !== 'all') return resultOf(this, actual, verdict);
    } catch (error) {
      // An update also replaces a snapshot that is damaged or has another shape.
      if (mode !== 'all') throw error;
    }
  } else if (mode === 'none') {
    return {
      pass: false,
      message: () => `there is no snapshot ${path}; write it with \`vitest -u\` and commit it`,
    };
  }

  // An image with NaN in it does not even match itself, and is not worth keeping.
  const file = encodeNpy(actual);
  const verdict = against(file);
  if (!verdict.fault) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, file);
  }
  return resultOf(this, actual, verdict);
}

/** `'new'`, `'all'` or `'none'`. Before Vitest 4.1 only the private name exists. */
function updateMode({ snapshotState }: MatcherState): unknown {
  const { snapshotUpdateState, _updateSnapshot } = (snapshotState ?? {}) as Record<string, unknown>;
  return snapshotUpdateState ?? _updateSnapshot;
}
