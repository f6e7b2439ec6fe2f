import { describe, type Field } from 'noisetile';
import { presets } from 'noisetile/presets';

export interface PresetBake {
  readonly name: string;
  readonly field: Field;
  readonly size: readonly number[];
}

/** Each preset's main map, at 2¹⁸ texels: 512², or 64³ for a volume. */
export function presetBakes(): PresetBake[] {
  return Object.values(presets).map(({ name, maps }) => {
    const [field] = Object.values(maps);
    return { name, field, size: describe(field).dimensions > 2 ? [64, 64, 64] : [512, 512] };
  });
}
