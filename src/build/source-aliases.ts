import { join } from 'node:path';
import type { Alias } from 'vite';

const src = join(import.meta.dirname, '..');

/** Lets tests and examples import the library by its public names, and get its sources. */
export const sourceAliases: Alias[] = [
  { find: /^noisetile$/, replacement: join(src, 'index.ts') },
  { find: /^noisetile\/node$/, replacement: join(src, 'nodejs', 'index.ts') },
  { find: /^noisetile\/(\w+)$/, replacement: join(src, '$1', 'index.ts') },
];
