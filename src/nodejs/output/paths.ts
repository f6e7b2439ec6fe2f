import { extname } from 'node:path';
import { fail, show } from '../../error.js';
import { FILE_FORMATS, type FileFormat } from './options.js';

export function formatOf(path: string): FileFormat {
  const extension = extname(path).slice(1).toLowerCase();
  const format = FILE_FORMATS.find((known) => known === extension);
  return format ?? fail('', `${show(path)} names no format; end it in .${FILE_FORMATS.join(', .')}`);
}

/** Puts `suffix` before the extension. */
export function withSuffix(path: string, suffix: string): string {
  return path.slice(0, path.length - extname(path).length) + suffix + extname(path);
}

/** The file of a mip level, in a format that holds only one. */
export function mipPath(path: string, level: number): string {
  return level ? withSuffix(path, `-mip${level}`) : path;
}
