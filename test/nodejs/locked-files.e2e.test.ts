import { renameSync, rmSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { stageWhole, writeAtomically } from '../../src/nodejs/output/write-atomically.js';
import { removeQuietly } from '../../src/nodejs/remove-quietly.js';
import { useFolder } from '../support/folder.js';

vi.mock('node:fs', { spy: true });
vi.mock('node:timers/promises', () => ({ setTimeout: async () => {} }));
const fs = await vi.importActual('node:fs');
const folder = useFolder();
afterEach(() => void vi.mocked(renameSync).mockReset());

const lockError = (code) => Object.assign(new Error(code), { code, syscall: 'rename' });

/** Refuses to replace the file `c` so many times, as Windows does while another program has it open. */
function lock(code, times) {
  vi.mocked(renameSync).mockImplementation((from, to) => {
    if (to === folder.path('c') && times-- > 0) throw lockError(code);
    fs.renameSync(from, to);
  });
}

/** Replaces `a` and `c`, and adds `b`. */
function writeThree() {
  for (const name of 'ac') folder.write(name, 'old');
  return writeAtomically(async (stage) => {
    for (const name of 'abc') await stageWhole(stage, folder.path(name), 'new');
  });
}

const contents = () => folder.list().map((name) => `${name} ${folder.text(name)}`);

test.each(['EPERM', 'EBUSY'])('a rename waits for a passing %s', async (code) => {
  lock(code, 3);
  await writeThree();
  expect(contents()).toEqual(['a new', 'b new', 'c new']);
});

test('a lock that stays leaves all the old files and no new one', async () => {
  lock('EBUSY', Infinity);
  await expect(writeThree()).rejects.toThrow('c: another program is using it');
  expect(contents()).toEqual(['a old', 'c old']);
});

test('a temporary folder that cannot be removed is no failure', () => {
  folder.write('profile/lock', '');
  vi.mocked(rmSync).mockImplementationOnce(() => {
    throw lockError('EBUSY');
  });
  removeQuietly(folder.path('profile'));
  expect(folder.list()).toEqual(['profile']);
});
