import { NoisetileError } from '../error.js';

const CAUSES: Readonly<Record<string, string | undefined>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is a file, not a folder',
  EEXIST: 'a part of its path is a file, not a folder',
  ENAMETOOLONG: 'its name is too long',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EBUSY: 'another program is using it',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it would be larger than a file may be here',
};

/** Runs a file operation, and words its failure for people. */
export async function onFile<T>(
  verb: 'read' | 'write',
  path: string,
  operation: () => Promise<T>,
): Promise<T> {
  try {
    return await operation();
  } catch (error) {
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    if (typeof code !== 'string' || !(syscall || code.startsWith('ERR_FS'))) throw error;
    throw new NoisetileError('', `cannot ${verb} ${path}: ${CAUSES[code] ?? message}`, { cause: error });
  }
}
