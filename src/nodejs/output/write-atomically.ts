import { closeSync, openSync } from 'node:fs';
import { type FileHandle, mkdir, open, realpath, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { fail } from '../../error.js';
import { atExit } from '../at-exit.js';
import { onFile } from '../file-error.js';
import { removeQuietly } from '../remove-quietly.js';
import { hiddenSibling, replaceFiles } from './replace-files.js';

/** A file that is being written, and has not yet replaced its target. */
export interface Draft {
  /** Writes bytes at the end, or over those at `position`. */
  write(bytes: Uint8Array, position?: number): Promise<void>;
  /** Ends the file, and returns its length. */
  close(): Promise<number>;
}

/** Starts the draft that is to become `path`. */
export type Stage = (path: string) => Promise<Draft>;

/** Writes one file beside its target and renames it, so that the target is always the old file or the new one. */
export async function writeFileAtomically(path: string, contents: Uint8Array | string): Promise<void> {
  await writeAtomically((stage) => stageWhole(stage, path, contents));
}

/** Stages a file whose contents are all known, and returns its length. */
export async function stageWhole(stage: Stage, path: string, contents: Uint8Array | string): Promise<number> {
  const draft = await stage(path);
  await draft.write(typeof contents === 'string' ? Buffer.from(contents) : contents);
  return draft.close();
}

/**
 * Stages files beside their targets, and renames them all once `work` is done. If it fails, or the process is
 * interrupted, no target is touched and nothing is left behind.
 */
export async function writeAtomically<T>(work: (stage: Stage) => Promise<T>): Promise<T> {
  const staged = new Map<string, string>();
  const handles: FileHandle[] = [];
  const discard = () => staged.forEach((_, draft) => removeQuietly(draft));
  const withdraw = atExit(discard);

  const stage: Stage = (path) =>
    onFile('write', path, async () => {
      const { target, mode } = await findTarget(path);
      const draft = hiddenSibling(target);
      // Made and noted in one step, so that no signal can come between.
      closeSync(openSync(draft, 'wx'));
      staged.set(draft, target);
      const handle = await open(draft, 'r+');
      handles.push(handle);
      return draftOf(handle, path, mode);
    });

  try {
    const result = await work(stage);
    await replaceFiles(staged);
    return result;
  } finally {
    // After a failure some are still open. Closing the others again does nothing.
    await Promise.allSettled(handles.map((handle) => handle.close()));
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

function draftOf(file: FileHandle, path: string, mode?: number): Draft {
  let length = 0;
  return {
    write: (bytes, position = length) =>
      onFile('write', path, async () => {
        length = Math.max(length, position + bytes.length);
        for (let at = 0; at < bytes.length;) {
          at += (await file.write(bytes, at, Math.min(bytes.length - at, 2 ** 30), position + at))
            .bytesWritten;
        }
      }),
    close: () =>
      onFile('write', path, async () => {
        // Some file systems have no permissions.
        if (mode !== undefined) await file.chmod(mode).catch(() => {});
        // A full disk may show only now, and a crash after the rename must not find an empty file.
        await file.datasync();
        await file.close();
        return length;
      }),
  };
}
