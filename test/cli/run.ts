import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { onTestFinished, vi } from 'vitest';
import { useFolder } from '../support/folder.js';
import { stack } from '../support/page.js';

export const BIN = fileURLToPath(new URL('../../dist/cli/index.js', import.meta.url));

/** Runs the built command line, as a user would, in a new folder for each test. */
export function useCli() {
  const folder = useRecipeFolder();

  /** `line` is split at spaces. `shell` is a command to run first, such as a `ulimit`. */
  function start(line, { env = {}, input = '', shell = '' } = {}) {
    const command = [process.execPath, BIN, ...line.split(' ').filter(Boolean)];
    const [program, ...args] = shell ? ['sh', '-c', `${shell}; exec "$@"`, 'sh', ...command] : command;
    const child = spawn(program, args, {
      cwd: folder.path(),
      env: { ...process.env, NOISETILE_STACK: stack, ...env },
    });
    onTestFinished(() => void child.kill());
    child.stdin.end(input);
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr'])
      child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
    const ended = new Promise((resolve) =>
      child.on('close', (code, signal) => resolve({ code, signal, ...output })),
    );
    return { child, output, ended };
  }

  return {
    ...folder,
    start,
    run: (line, options?) => start(line, options).ended,
  };
}

export function useRecipeFolder() {
  const folder = useFolder();
  return {
    ...folder,
    recipe: (name, field) => folder.write(name, JSON.stringify({ version: 1, field }, null, 2)),
  };
}

/** Waits for something that a running command does. */
export const until = (condition) => vi.waitUntil(condition, { timeout: 240_000, interval: 20 });
