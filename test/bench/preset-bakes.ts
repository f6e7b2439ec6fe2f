import { describe, type Field } from 'noisetile';
import { presets } from 'noisetile/presets';

export interface PresetBake {
  readonly name: string;
  readonly field: Field;
  readonly size: readonly number[];
}

/** Each preset's main map at `side`², or at `volume` if it has three dimensions. */
export function presetBakes(side: number, volume: readonly number[], all = presets): PresetBake[] {
  return Object.values(all).map(({ name, maps }) => {
    const [field] = Object.values(maps);
    return { name, field, size: describe(field).dimensions > 2 ? volume : [side, side] };
  });
}
