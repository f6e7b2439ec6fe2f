import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { processes } from '../support/processes.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const PRINT_PEAK = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

/** Runs `noisetile bake` into a scratch folder. Memory is in MB: the process with its threads, and its browser. */
export async function timeBake(line: string, stack: string, { watchBrowser = false } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'noisetile-bench-'));
  const start = performance.now();
  const child = spawn(
    process.execPath,
    ['--import', PRINT_PEAK, 'dist/cli/index.js', 'bake', ...line.split(' '), '-o', folder, '--json'],
    { cwd: ROOT, env: { ...process.env, NOISETILE_STACK: stack }, stdio: ['ignore', 'pipe', 'inherit'] },
  );
  let browserMb = 0;
  const look = () => (browserMb = Math.max(browserMb, browserMemory(child.pid!)));
  const timer = watchBrowser ? setInterval(look, 1000) : undefined;
  const [output, [code]] = await Promise.all([text(child.stdout), once(child, 'close')]);
  const ms = performance.now() - start;
  clearInterval(timer);
  rmSync(folder, { recursive: true });
  if (code !== 0) throw new Error(`bake ${line} failed`);

  const [report, peakKib] = output.split('\n');
  const results: { backend: string; renderer?: string }[] = JSON.parse(report).results;
  return { ms, mb: (Number(peakKib) * 1024) / 1e6, browserMb, results };
}

/** Pages that the browser's processes share count once. Only Linux tells; elsewhere it is 0. */
function browserMemory(parent: number): number {
  const all = processes();
  const leader = all.find((each) => each.parent === parent)?.pid;
  const sizes = all
    .filter(({ group }) => group === leader)
    .map(({ pid }) => {
      try {
        return Number(/^Pss: +(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))![1]);
      } catch {
        return 0;
      }
    });
  return (sizes.reduce((sum, kib) => sum + kib, 0) * 1024) / 1e6;
}
