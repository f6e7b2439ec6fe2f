import { fail, join } from '../error.js';

/** What other tools call our options. */
const SYNONYMS: Readonly<Record<string, string>> = {
  gain: 'persistence',
  roughness: 'persistence',
  scale: 'frequency',
  freq: 'frequency',
  detail: 'octaves',
  input: 'source',
  seamless: 'tiling',
  tileable: 'tiling',
  randomness: 'jitter',
  distance: 'metric',
  worley: 'voronoi',
  cellular: 'voronoi',
};

/** The mend for an unknown word: the known one that was meant, or else all of them. */
export function suggest(word: unknown, known: readonly string[], synonyms = SYNONYMS): string {
  const meant = nearestWord(word, known, synonyms);
  if (meant) return `did you mean "${meant}"?`;
  if (known.length === 0) return 'there are none, so leave it out';
  return `use ${known.length > 1 ? 'one of ' : ''}${known.join(', ')}`;
}

/** The known word that an unknown one is a synonym or a likely misspelling of. */
export function nearestWord(
  word: unknown,
  known: readonly string[],
  synonyms = SYNONYMS,
): string | undefined {
  const typed = typeof word === 'string' ? word.slice(0, 40).toLowerCase() : '';
  let best = known.find((name) => name === synonyms[typed]);
  let nearest = best ? 0 : Math.min(3, (typed.length + 1) / 2);
  for (const name of known) {
    const distance = editDistance(typed, name.toLowerCase());
    if (distance < nearest) [best, nearest] = [name, distance];
  }
  return best;
}

/** Refuses the first key of `given` that is not among `known`. */
export function checkKeys(
  given: object,
  known: readonly string[],
  path = '',
  what = 'option',
  synonyms = SYNONYMS,
): void {
  for (const key of Object.keys(given)) {
    if (!known.includes(key))
      fail(join(path, key.slice(0, 40)), `unknown ${what}; ${suggest(key, known, synonyms)}`);
  }
}

/** Levenshtein distance. */
function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(a[i] !== b[j])));
    }
    row = next;
  }
  return row[b.length];
}
