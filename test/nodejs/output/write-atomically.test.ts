import { chmodSync, lstatSync, statSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  stageWhole,
  writeAtomically,
  writeFileAtomically,
} from '../../../src/nodejs/output/write-atomically.js';
import { useFolder } from '../../support/folder.js';

const folder = useFolder();
const bytes = (text) => Buffer.from(text);

test('makes the folders, and can write over what it has written', async () => {
  const length = await writeAtomically(async (stage) => {
    const draft = await stage(folder.path('a/b/c.txt'));
    await draft.write(bytes('....'));
    await draft.write(bytes('body'));
    await draft.write(bytes('head'), 0);
    return draft.close();
  });
  expect([length, folder.text('a/b/c.txt'), folder.list('a/b')]).toEqual([8, 'headbody', ['c.txt']]);
});

test('a failure in the second file leaves the first as it was, and nothing else', async () => {
  folder.write('one', 'old');
  const failing = writeAtomically(async (stage) => {
    await stageWhole(stage, folder.path('one'), 'new');
    expect(folder.text('one')).toBe('old');
    await stage(folder.path('two'));
    throw new Error('stop');
  });
  await expect(failing).rejects.toThrow('stop');
  expect([folder.list(), folder.text('one')]).toEqual([['one'], 'old']);
});

test('a link stays a link, and the file keeps its permissions', async () => {
  folder.write('real', 'old');
  chmodSync(folder.path('real'), 0o640);
  symlinkSync('real', folder.path('link'));
  await writeFileAtomically(folder.path('link'), 'new');
  expect(lstatSync(folder.path('link')).isSymbolicLink()).toBe(true);
  expect([folder.text('real'), statSync(folder.path('real')).mode & 0o777]).toEqual(['new', 0o640]);
});

test('says why it cannot write', async () => {
  folder.write('inner/file', '');
  await expect(writeFileAtomically(folder.path('inner'), '')).rejects.toThrow('inner: it is a folder');
  await expect(writeFileAtomically(folder.path('inner/file/x'), '')).rejects.toThrow(
    'is a file, not a folder',
  );
});
