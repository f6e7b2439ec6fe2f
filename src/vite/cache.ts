import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { writeFileAtomically } from '../nodejs/output/write-atomically.js';
import { digestOf, type Request } from './request.js';

/** What is known of a cached entry: its files, and whatever else the module exports. */
interface Entry {
  readonly files: readonly string[];
}

/** The latest work on each folder. The client and the server build may ask for the same bake at once. */
const queues = /* @__PURE__ */ new Map<string, Promise<unknown>>();

/**
 * Has `make` fill a folder, unless one was filled from the same `inputs` before.
 * A request keeps only its latest entry, so editing a recipe does not fill the disk.
 */
export function cached<T extends Entry>(
  cache: string,
  request: Request,
  inputs: unknown,
  make: (folder: string) => Promise<T>,
): Promise<T> {
  const home = join(cache, digestOf(request));
  const key = fingerprint(inputs);
  const record = join(home, key, 'entry.json');
  const work = async (): Promise<T> => {
    const known: T | undefined = await readFile(record, 'utf8')
      .then(JSON.parse)
      .catch(() => undefined);
    if (known?.files.every((file) => existsSync(file))) return known;
    const entry = await make(join(home, key));
    await writeFileAtomically(record, JSON.stringify(entry));
    const stale = (await readdir(home)).filter((name) => name !== key);
    await Promise.all(stale.map((name) => rm(join(home, name), { recursive: true, force: true })));
    return entry;
  };
  const result = (queues.get(home) ?? Promise.resolve()).then(work, work);
  queues.set(home, result);
  return result;
}

/** A hash of plain data, pixels included. */
function fingerprint(inputs: unknown): string {
  const hash = createHash('sha256');
  const text = JSON.stringify(inputs, (_, value) =>
    value instanceof Float32Array ? hash.update(value) && value.length : value,
  );
  return hash.update(text).digest('hex').slice(0, 16);
}
