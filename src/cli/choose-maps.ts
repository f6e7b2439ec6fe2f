import { fail, show } from '../error.js';
import { suggest } from '../graph/suggest.js';
import type { Material } from '../material/types.js';
import type { Arguments } from './arguments.js';
import type { Report } from './report.js';

export interface MapChoice {
  /** Whether to take only the first map of a material when `--maps` does not say. Default: all are taken. */
  firstOnly?(input: string): boolean;
  /** The maps that can be asked for besides a material's own. */
  readonly extraMaps?: readonly string[];
}

/** The names of the maps that `--maps` asks for, in any letter case. */
export function chooseMaps(
  input: string,
  material: Material,
  args: Arguments,
  report: Report,
  { firstOnly, extraMaps = [] }: MapChoice,
): string[] {
  const own = Object.keys(material.maps);
  const asked = args.words('maps');
  if (asked.length === 0) {
    if (own.length === 1 || !firstOnly?.(input)) return own;
    report.note(`taking the ${own[0]} map of ${input}; --maps chooses among ${own.join(', ')}, or all`);
    return own.slice(0, 1);
  }

  const known = [...new Set([...own, ...extraMaps])];
  const chosen = asked.flatMap((word) => {
    if (known.includes(word)) return word;
    if (word.toLowerCase() === 'all') return own;
    const map = known.find((name) => name.toLowerCase() === word.toLowerCase());
    return map ?? fail('--maps', `it has no ${show(word)} map; ${suggest(word, known)}`);
  });
  return [...new Set(chosen)];
}
