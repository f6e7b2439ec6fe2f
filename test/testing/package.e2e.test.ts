import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { CHECKOUT, createProject } from '../support/project.js';

const example = readFileSync(join(CHECKOUT, 'examples/pixel-test/clouds.test.ts'), 'utf8');
const compilerOptions = {
  module: 'nodenext',
  target: 'es2022',
  strict: true,
  noEmit: true,
  skipLibCheck: true,
};
const project = createProject({ 'tsconfig.json': JSON.stringify({ compilerOptions }) }, ['vitest']);
afterAll(project.remove);

function run(tool, ...args) {
  const { stdout, stderr } = spawnSync(join(CHECKOUT, 'node_modules/.bin', tool), args, {
    cwd: project.root,
    env: { ...process.env, NO_COLOR: '1' },
    encoding: 'utf8',
  });
  return stdout + stderr;
}

test('the built package gives the matchers their types', () => {
  project.write('sky.test.ts', `${example}\nexpect(0).toBeSeamless({ axes: ['u'] });`);
  expect(run('tsc').trim().split('\n')).toEqual([expect.stringContaining(`'"u"' is not assignable`)]);
});

test("in a user's project a broken shader fails and leaves pictures, and a snapshot is written", () => {
  project.write('sky.test.ts', example.replace('cover: 0', 'cover: 0.25'));
  const output = run('vitest', 'run', '--update', '--testTimeout=300000', '--hookTimeout=300000');
  expect(output).toContain('1 failed | 2 passed');
  expect(output).toMatch(/worst: texel \(\d+, \d+\) is \S+, expected \S+/);
  expect(readdirSync(join(project.root, '__failures__/sky.test.ts')).sort()).toEqual(
    ['actual', 'difference', 'expected'].map((name) => `without-cover-the-sky-is-the-field.${name}.png`),
  );
  expect(readdirSync(join(project.root, '__snapshots__/sky.test.ts'))).toEqual([
    'the-vignette-stays-as-it-was.npy',
  ]);
});
