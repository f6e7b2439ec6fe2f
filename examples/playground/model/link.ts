import { decodeLink, decodeMaterialLink, encodeLink, NoisetileError, type Field } from 'noisetile';
import { createDesign, type Design } from './design.js';
import { mapNameFor } from './extra-maps.js';
import { withImageFacts } from './images.js';
import { designOf, materialOf } from './material.js';
import { CHANNELS, DEFAULT_VIEW, MODES, MOST_DISPLACEMENT, type View } from './view.js';

/** All that a link holds. */
export interface Linked {
  readonly design: Design;
  readonly map: string;
  readonly view: View;
}

/**
 * The text after `#`. It ends in `material=v2.eJy…` for a material, and in `maps=2&map.color=v1.eJy…&map.height=v1.eJz…`
 * for plain fields.
 */
export async function writeLink({ design, map, view }: Linked): Promise<string> {
  const link = new URLSearchParams({ name: design.name, seed: String(design.seed), open: map });
  // Written in full, so that a link keeps its look if the defaults change.
  for (const [key, value] of Object.entries(view)) link.set(key, String(value));
  if (design.isMaterial) {
    link.set('material', await encodeLink(materialOf({ ...design, seed: 0 })));
    return String(link);
  }
  // The count shows when a link was cut between two maps.
  link.set('maps', String(Object.keys(design.maps).length));
  for (const [name, field] of Object.entries(design.maps))
    link.set(`map.${name}`, await encodeLink(withImageFacts(field)));
  return String(link);
}

/** Reads what `writeLink` wrote, or the text that the library's `encodeLink` gives for a field or a material. */
export async function readLink(text: string): Promise<Linked> {
  const link = new URLSearchParams(text);
  const material = link.get('material');
  let design: Design;
  if (/^v\d+\./.test(text)) design = await readBareLink(text);
  else design = material ? designOf(await decodeMaterialLink(material)) : await readFields(link);
  const seed = Number(link.get('seed'));
  if (!Number.isInteger(seed) || seed < -(2 ** 31) || seed >= 2 ** 32)
    throw new NoisetileError('seed', 'this is no 32-bit whole number; mend or remove it');
  return {
    // Seeds add up modulo 2³².
    design: {
      ...design,
      name: link.get('name') ?? design.name,
      seed: design.seed ? (design.seed + seed) >>> 0 : seed,
    },
    map: link.get('open') ?? '',
    view: readView(link),
  };
}

async function readBareLink(text: string): Promise<Design> {
  const material = await decodeMaterialLink(text);
  if (Object.keys(material.maps).join() !== 'field') return designOf(material);
  const field = material.definition.maps.field as Field;
  return createDesign('texture', { [mapNameFor(field)]: field });
}

async function readFields(link: URLSearchParams): Promise<Design> {
  const maps: [string, Field][] = [];
  for (const [key, value] of link)
    if (/^map\../.test(key)) maps.push([key.slice(4), await decodeLink(value)]);
  if (!maps.length || maps.length < Number(link.get('maps'))) {
    throw new NoisetileError('', 'this link is cut short or holds no recipe; copy the whole of it again');
  }
  return createDesign('texture', Object.fromEntries(maps));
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
    mode: word('mode', MODES) ?? 'tile',
    channel: word('channel', CHANNELS) ?? DEFAULT_VIEW.channel,
    borders: link.get('borders') === 'true',
    normalMap: link.get('normalMap') !== 'false',
    displacement: number('displacement', MOST_DISPLACEMENT),
    z: number('z', 1e6),
    w: number('w', 1e6),
    phase: number('phase', 1),
  };
}
