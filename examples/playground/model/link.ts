import { decodeLink, encodeLink, NoisetileError, type Field } from 'noisetile';
import { createDesign, type Design } from './design.js';
import { mapNameFor } from './extra-maps.js';
import { CHANNELS, DEFAULT_VIEW, FLAT_VIEWS, MOST_DISPLACEMENT, SHAPES, type View } from './view.js';

/** All that a link holds. */
export interface Linked {
  readonly design: Design;
  readonly map: string;
  readonly view: View;
}

/** The text after `#`, such as `name=marble&seed=0&mode=tile&…&maps=2&map.color=v1.eJy…&map.height=v1.eJz…`. */
export async function writeLink({ design, map, view }: Linked): Promise<string> {
  const names = Object.keys(design.maps);
  const link = new URLSearchParams({ name: design.name, seed: String(design.seed), open: map });
  // Written in full, so that a link keeps its look if the defaults change.
  for (const [key, value] of Object.entries(view)) link.set(key, String(value));
  // The count shows when a link was cut between two maps.
  link.set('maps', String(names.length));
  for (const name of names) link.set(`map.${name}`, await encodeLink(design.maps[name]));
  return String(link);
}

/** Reads what `writeLink` wrote, or the text of one field from the library's `encodeLink`. */
export async function readLink(text: string): Promise<Linked> {
  const link = new URLSearchParams(text);
  const maps: [string, Field][] = [];
  if (/^v\d+\./.test(text)) {
    const field = await decodeLink(text);
    maps.push([mapNameFor(field), field]);
  }
  for (const [key, value] of link)
    if (/^map\../.test(key)) maps.push([key.slice(4), await decodeLink(value)]);
  if (!maps.length || maps.length < Number(link.get('maps'))) {
    throw new NoisetileError('', 'this link is cut short or holds no recipe; copy the whole of it again');
  }
  const seed = Number(link.get('seed'));
  if (!isSeed(seed)) throw new NoisetileError('seed', 'this is no 32-bit whole number; mend or remove it');
  return {
    design: createDesign(link.get('name') ?? 'texture', Object.fromEntries(maps), seed),
    map: link.get('open') ?? '',
    view: readView(link),
  };
}

export function isSeed(value: number): boolean {
  return Number.isInteger(value) && value >= -(2 ** 31) && value < 2 ** 32;
}

/** A view setting that is missing or makes no sense takes its default: it cannot harm the texture. */
function readView(link: URLSearchParams): View {
  const word = <T extends string>(key: string, words: readonly T[]) =>
    words.find((each) => each === link.get(key));
  const number = (key: 'displacement' | 'z' | 'w' | 'phase', most: number) => {
    const value = Number(link.get(key) ?? NaN);
    return Math.abs(value) <= most ? value : DEFAULT_VIEW[key];
  };
  return {
    mode: word('mode', [...FLAT_VIEWS, ...SHAPES]) ?? 'tile',
    channel: word('channel', CHANNELS) ?? DEFAULT_VIEW.channel,
    borders: link.get('borders') === 'true',
    normalMap: link.get('normalMap') !== 'false',
    displacement: number('displacement', MOST_DISPLACEMENT),
    z: number('z', 1e6),
    w: number('w', 1e6),
    phase: number('phase', 1),
  };
}
