import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';

/** Every living process, with its parent and its group. A machine with only Node may have no `ps`. */
export function processes() {
  const rows = existsSync('/proc/self/stat')
    ? readdirSync('/proc').filter(Number).map(statOf)
    : execFileSync('ps', ['-Ao', 'pid=,state=,ppid=,pgid='], { encoding: 'utf8' }).trim().split('\n');
  return rows
    .map((row) => row.trim().split(/\s+/))
    .filter(([, state]) => state && !state.startsWith('Z'))
    .map(([pid, , parent, group]) => ({ pid: Number(pid), parent: Number(parent), group: Number(group) }));
}

function statOf(pid) {
  try {
    return readFileSync(`/proc/${pid}/stat`, 'utf8').replace(/\(.*\)/s, '');
  } catch {
    return '';
  }
}
