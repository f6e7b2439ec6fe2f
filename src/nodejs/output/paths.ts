import { extname } from 'node:path';

/** Puts `suffix` before the extension. */
export function withSuffix(path: string, suffix: string): string {
  return path.slice(0, path.length - extname(path).length) + suffix + extname(path);
}

/** The file of a mip level, in a format that holds only one. */
export function mipPath(path: string, level: number): string {
  return level ? withSuffix(path, `-mip${level}`) : path;
}
