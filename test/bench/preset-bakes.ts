import { describe, type Field } from 'noisetile';
import { presets } from 'noisetile/presets';

export interface PresetBake {
  readonly name: string;
  readonly field: Field;
  readonly size: readonly number[];
}

/** Each preset's main map at `side`², or at as many texels of a volume. */
export function presetBakes(side: 512 | 1024): PresetBake[] {
  return Object.values(presets).map(({ name, maps }) => {
    const [field] = Object.values(maps);
    return { name, field, size: describe(field).dimensions > 2 ? [side / 8, side / 8, 64] : [side, side] };
  });
}
