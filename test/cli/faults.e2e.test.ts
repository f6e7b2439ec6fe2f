import { statSync } from 'node:fs';
import { fbm, perlin } from 'noisetile';
import { beforeEach, expect, test } from 'vitest';
import { processes } from '../support/processes.js';
import { until, useCli } from './run.js';

const cli = useCli();

beforeEach(() => {
  cli.recipe('a.json', fbm(perlin()));
  cli.write('a.png', 'the old picture');
});

function expectUntouched() {
  expect([cli.list(), cli.text('a.png')]).toEqual([['a.json', 'a.png'], 'the old picture']);
}

/** Starts a bake that would take minutes, and waits until it has written texels. */
async function startLongBake(backend) {
  const running = cli.start(`bake a.json --size 65536 --backend ${backend}`);
  await until(() => cli.list().some((name) => statSync(cli.path(name)).size > 1000));
  const browser = processes().find(({ parent }) => parent === running.child.pid);
  return { ...running, browser };
}

const browserEnded = ({ pid }) => until(() => !processes().some(({ group }) => group === pid));

test.each(['SIGINT', 'SIGTERM'])('%s during a CPU bake leaves the old file and no other', async (signal) => {
  const { child, ended } = await startLongBake('cpu');
  child.kill(signal);
  expect(await ended).toMatchObject({ signal });
  expectUntouched();
});

test('Ctrl-C during a GPU bake also ends the browser', async () => {
  const { child, ended, browser } = await startLongBake('gpu');
  child.kill('SIGINT');
  expect(await ended).toMatchObject({ signal: 'SIGINT' });
  expectUntouched();
  await browserEnded(browser);
});

test('a browser that is killed fails the bake in words', async () => {
  const { ended, browser } = await startLongBake('gpu');
  process.kill(browser.pid, 'SIGKILL');
  expect(await ended).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(
      /^noisetile: a.png: this will take roughly .*\nnoisetile: a.json: the browser was killed.*\n$/,
    ),
  });
  expectUntouched();
  await browserEnded(browser);
});

test('a disk that takes no more leaves the old file and no other', async () => {
  const { code, stderr } = await cli.run('bake a.json --bits 16 --backend cpu', { shell: 'ulimit -f 20' });
  expect([code, stderr]).toEqual([
    1,
    'noisetile: a.json: cannot write a.png: it would be larger than a file may be here\n',
  ]);
  expectUntouched();
});
