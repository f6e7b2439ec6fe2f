import { vi } from 'vitest';
import { main } from '../../src/cli/main.js';
import { useRecipeFolder } from './run.js';

/** Runs the command line in this process, which needs no build. `@` in a line stands for the test's folder. */
export function useCliInProcess() {
  const folder = useRecipeFolder();
  async function run(line) {
    const [stdout, stderr] = [process.stdout, process.stderr].map((stream) =>
      vi.spyOn(stream, 'write').mockReturnValue(true),
    );
    const textOf = (spy) => spy.mock.calls.join('').replaceAll(`${folder.path()}/`, '');
    try {
      const code = await main(line.split(' ').map((word) => word.replace('@', `${folder.path()}/`)));
      return { code, stdout: textOf(stdout), stderr: textOf(stderr) };
    } finally {
      stdout.mockRestore();
      stderr.mockRestore();
    }
  }
  return { ...folder, run };
}
