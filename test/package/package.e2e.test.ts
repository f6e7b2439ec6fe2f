import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { listChunks } from '../../src/build/chunk-file.js';
import { includeFile } from '../../src/build/include-files.js';
import { CHECKOUT, createProject } from '../support/project.js';

const project = createProject({}, ['three', 'vite', '@types/node', '@types/three']);
cpSync(join(import.meta.dirname, 'consumer'), project.root, { recursive: true });
afterAll(project.remove);

const { exports } = JSON.parse(readFileSync(join(CHECKOUT, 'package.json'), 'utf8'));
const entries = Object.keys(exports)
  .filter((path) => exports[path].default)
  .map((path) => `noisetile${path.slice(1)}`);

function node(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: project.root,
    encoding: 'utf8',
  });
  return { status, output: stdout + stderr };
}
const CLEAN = { status: 0, output: '' };

test.each(entries)('importing %s in Node touches no DOM', (entry) => {
  expect(node('no-dom.js', entry)).toEqual(CLEAN);
});

test('a module that does touch it is caught', () => {
  expect(node('no-dom.js', 'data:text/javascript,export const a = typeof document').output).toContain(
    'Error: document',
  );
});

test('CommonJS can require it', () => {
  expect(node('--no-warnings', '--input-type=commonjs', '--eval', "require('noisetile').perlin()")).toEqual(
    CLEAN,
  );
});

test.each(['NodeNext', 'Preserve'])(
  "a user's code and our declarations type-check with module %s",
  (module) => {
    expect(node(join(CHECKOUT, 'node_modules/typescript/bin/tsc'), '--module', module)).toEqual(CLEAN);
  },
);

test('the include files are built', () => {
  for (const path of listChunks()) {
    expect(readFileSync(join(CHECKOUT, 'dist/include', path), 'utf8')).toBe(includeFile(path));
  }
});
