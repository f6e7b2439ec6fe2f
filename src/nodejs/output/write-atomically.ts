import { closeSync, openSync } from 'node:fs';
import { type FileHandle, mkdir, open, realpath, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { fail } from '../../error.js';
import { atExit } from '../at-exit.js';
import { onFile } from '../file-error.js';
import { removeQuietly } from '../remove-quietly.js';
import { hiddenSibling, replaceFiles } from './replace-files.js';

/** Writes bytes at the end of the file, or over those at `position`. */
export type Write = (bytes: Uint8Array, position?: number) => Promise<void>;

/** Has `fill` write the file that is to become `path`, and returns its length. */
export type Stage = (path: string, fill: (write: Write) => Promise<void>) => Promise<number>;

/** Writes one file beside its target and renames it, so that the target is always the old file or the new one. */
export async function writeFileAtomically(path: string, contents: Uint8Array | string): Promise<void> {
  const bytes = typeof contents === 'string' ? Buffer.from(contents) : contents;
  await writeAtomically((stage) => stage(path, (write) => write(bytes)));
}

/**
 * Stages files beside their targets, and renames them all once `work` is done. If it fails, or the process is
 * interrupted, no target is touched and nothing is left behind.
 */
export async function writeAtomically<T>(work: (stage: Stage) => Promise<T>): Promise<T> {
  const staged = new Map<string, string>();
  const discard = () => staged.forEach((_, draft) => removeQuietly(draft));
  const withdraw = atExit(discard);

  const stage: Stage = (path, fill) =>
    onFile('write', path, async () => {
      const { target, mode } = await findTarget(path);
      const draft = hiddenSibling(target);
      // Made and noted in one step, so that no signal can come between.
      closeSync(openSync(draft, 'wx'));
      staged.set(draft, target);
      return fillFile(await open(draft, 'r+'), mode, fill);
    });

  try {
    const result = await work(stage);
    await replaceFiles(staged);
    return result;
  } finally {
    discard();
    withdraw();
  }
}

/** A link stays a link, and a file that is replaced hands on its permissions. */
async function findTarget(path: string): Promise<{ target: string; mode?: number }> {
  await mkdir(dirname(path), { recursive: true });
  const old = await stat(path).catch(() => undefined);
  if (!old) return { target: path };
  if (!old.isFile())
    fail('', `cannot write ${path}: it is ${old.isDirectory() ? 'a folder' : 'no ordinary file'}`);
  return { target: await realpath(path), mode: old.mode };
}

async function fillFile(
  file: FileHandle,
  mode: number | undefined,
  fill: Parameters<Stage>[1],
): Promise<number> {
  let length = 0;
  try {
    await fill(async (bytes, position = length) => {
      length = Math.max(length, position + bytes.length);
      for (let at = 0; at < bytes.length;) {
        at += (await file.write(bytes, at, Math.min(bytes.length - at, 2 ** 30), position + at)).bytesWritten;
      }
    });
    // Some file systems have no permissions.
    if (mode !== undefined) await file.chmod(mode).catch(() => {});
    // A full disk may show only now, and a crash after the rename must not find an empty file.
    await file.datasync();
    return length;
  } finally {
    await file.close();
  }
}
