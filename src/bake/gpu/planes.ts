import type { Layout } from '../../image/layout.js';
import type { ByName } from '../by-name.js';

/** Where a field's channels lie in the RGBA planes of a surface. */
export interface Slot {
  readonly plane: number;
  /** The component of its first channel. */
  readonly first: number;
}

/** Packs the fields into as few planes as hold them. The widest come first, so a normal always starts a plane. */
export function packPlanes(layouts: ByName<Layout>): { planes: number; slots: ByName<Slot> } {
  const filled: number[] = [];
  const widestFirst = Object.entries(layouts).sort(([, a], [, b]) => b.channels - a.channels);
  const slots = widestFirst.map(([name, { channels }]) => {
    const room = filled.findIndex((count) => count + channels <= 4);
    const plane = room < 0 ? filled.push(0) - 1 : room;
    filled[plane] += channels;
    return [name, { plane, first: filled[plane] - channels }];
  });
  return { planes: filled.length, slots: Object.fromEntries(slots) };
}
