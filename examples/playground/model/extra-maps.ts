import type { Field } from 'noisetile';
import { factsOf } from './design.js';
import type { Maps } from './tree.js';

/** Starting points for the maps that a material lacks, each made from the height that it has. */
export function missingMaps(maps: Maps): [name: string, field: Field][] {
  const main = maps.height ?? Object.values(maps)[0];
  const { channels } = factsOf(main);
  const source =
    channels > 1 ? { type: 'channel', source: main, channel: channels > 2 ? 'luminance' : 'r' } : main;
  const starts: Maps = {
    color: { type: 'ramp', source, stops: ['#1d2b3a', '#b9814f', '#f6ead2'] },
    height: source,
    normal: { type: 'normal', source, strength: 0.05 },
    roughness: { type: 'remap', source, to: [0.9, 0.4] },
  };
  return Object.entries(starts).filter(([name]) => !Object.hasOwn(maps, name));
}

/** The name that suits a field when it comes alone. */
export function mapNameFor(field: Field): string {
  try {
    const { content, channels } = factsOf(field);
    if (content !== 'data') return content;
    return channels > 1 ? 'data' : 'height';
  } catch {
    return 'texture';
  }
}
