import { createHash } from 'node:crypto';
import { basename, dirname, join } from 'node:path';

/** What Vitest tells a matcher, as far as these need it. */
export interface MatcherState {
  readonly isNot?: boolean;
  readonly testPath?: string;
  readonly currentTestName?: string;
  readonly snapshotState?: object;
  /** The running test: the same object for each of its assertions. */
  readonly task?: { readonly result?: { readonly retryCount?: number; readonly repeatCount?: number } };
}

export interface MatcherResult {
  readonly pass: boolean;
  message(): string;
}

const uses = /* @__PURE__ */ new Map<string, number>();

/**
 * A path without extension, in `folder` beside the test file. Without a name it is the test's, and then a test's
 * second use of the folder gets a number.
 */
export function pathFor(state: MatcherState, folder: string, name?: string): string {
  const { testPath = join(process.cwd(), 'test'), currentTestName = 'test', task } = state;
  const path = join(dirname(testPath), folder, basename(testPath), fileName(name ?? currentTestName));
  if (name !== undefined) return path;
  const attempt = [path, task?.result?.retryCount, task?.result?.repeatCount].join();
  const use = (uses.get(attempt) ?? 0) + 1;
  uses.set(attempt, use);
  return use > 1 ? `${path}.${use}` : path;
}

/** Text as a name that every file system takes. Where characters are lost, a hash keeps two names apart. */
function fileName(text: string): string {
  const name = text
    .replace(/[^\w]+/g, '-')
    .replace(/^-|-$/g, '')
    .toLowerCase()
    .slice(-80);
  if (name === text.replace(/ > | /g, '-')) return name;
  return `${name}-${createHash('sha1').update(text).digest('hex').slice(0, 6)}`;
}
