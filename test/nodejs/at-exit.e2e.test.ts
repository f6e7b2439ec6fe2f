import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { processes } from '../support/processes.js';

const built = new URL('../../dist/nodejs/index.js', import.meta.url);

/** Starts a process that bakes with the built package, leaves its browser open and then runs `ending`. */
async function startApp(ending) {
  const temporary = mkdtempSync(join(tmpdir(), 'app-'));
  onTestFinished(() => rmSync(temporary, { recursive: true, force: true }));
  const script = `
    const baker = await (await import('${built}')).createBrowserBaker({ browser: 'bundled', stack: 'swiftshader' });
    await baker.bake({ type: 'perlin' }, { size: 2 });
    process.stdin.once('data', async () => { process.stdin.destroy(); ${ending} });
    console.log(baker.pid);`;
  const app = spawn(process.execPath, ['--input-type=module', '-e', script], {
    env: { ...process.env, TMPDIR: temporary },
  });
  const exit = once(app, 'exit');
  const failed = once(app.stderr, 'data').then(([text]) => Promise.reject(new Error(text)));
  const [pid] = await Promise.race([once(app.stdout, 'data'), failed]);
  expect(isRunning(Number(pid))).toBe(true);
  app.stdin.write('go');
  return { app, exit, temporary, pid: Number(pid) };
}

const isRunning = (id) => processes().some(({ pid }) => pid === id);

test.each([
  ['await baker.close()', [0, null]],
  ['process.exit(3)', [3, null]],
  ['throw new Error()', [1, null]],
  ['process.kill(process.pid, "SIGINT")', [null, 'SIGINT']],
  ['process.kill(process.pid, "SIGTERM")', [null, 'SIGTERM']],
  ['process.once("SIGINT", () => (process.exitCode = 9)).kill(process.pid, "SIGINT")', [9, null]],
])('%s leaves no browser and no profile', async (ending, status) => {
  const { exit, pid, temporary } = await startApp(ending);
  expect(await exit).toEqual(status);
  await expect.poll(() => isRunning(pid), { timeout: 60_000 }).toBe(false);
  expect(readdirSync(temporary)).toEqual([]);
});

test('the browser ends even when the process is killed outright', async () => {
  const { app, pid } = await startApp('');
  app.kill('SIGKILL');
  await expect.poll(() => isRunning(pid), { timeout: 60_000 }).toBe(false);
});
