import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach } from 'vitest';

/** A new, empty folder for each test of a file. */
export function useFolder() {
  let root = '';
  beforeEach(() => void (root = mkdtempSync(join(tmpdir(), 'noisetile-test-'))));
  afterEach(() => rmSync(root, { recursive: true, force: true }));
  const path = (name = '') => join(root, name);
  return {
    path,
    read: (name) => new Uint8Array(readFileSync(path(name))),
    text: (name) => readFileSync(path(name), 'utf8'),
    list: (name = '') => readdirSync(path(name)).sort(),
    write(name, contents) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), contents);
    },
  };
}
