import { include, type SourceLine } from '../../compose/includes.js';
import type { UseChunk } from './sampling.js';

/** One of three.js's shaders, while code is added to it. */
export interface Source {
  readonly use: UseChunk;
  /** Adds code outside any function, before three.js's own. */
  declare(code: string): void;
  /** Adds code at the start of `main`. */
  start(code: string): void;
  /** Adds code after the first of these `#include` lines that the shader has. */
  after(includes: readonly string[], code: string): void;
  /** The `#include` lines that were asked for and are not there. */
  readonly missing: readonly string[];
  text(): string;
}

/** Both stages declare these. */
const SHARED = `
uniform vec3 ntRepeat;
varying vec2 ntUv;
// The position before displacement, and the normal, in the object's space or the world's.
varying vec3 ntPosition;
varying vec3 ntNormal;
// The position in view space. Its w is the length there of a height of 1.
varying vec4 ntView;`;

export function editSource(original: string): Source {
  const chunks = new Map<string, SourceLine[]>();
  const declarations = [SHARED];
  const opening: string[] = [];
  const additions = new Map<string, string[]>();
  const missing: string[] = [];
  return {
    missing,
    use: (chunk) => include(chunks, chunk, 'weft', ''),
    declare: (code) => void declarations.push(code),
    start: (code) => void opening.push(code),
    after(includes, code) {
      const found = includes.find((name) => original.includes(`#include <${name}>`));
      if (found) additions.set(found, [...(additions.get(found) ?? []), code]);
      else missing.push(includes[0]);
    },
    text() {
      const body = original
        .replace(/#include <(\w+)>/g, (line, name) => [line, ...(additions.get(name) ?? [])].join('\n'))
        .replace(/void\s+main\s*\(\s*(void)?\s*\)\s*\{/, (line) => [line, ...opening].join('\n'));
      return [...[...chunks.values()].flat().map(([line]) => line), ...declarations, body].join('\n');
    },
  };
}
