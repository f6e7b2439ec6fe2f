import { describe, type Field } from 'noisetile';
import { presets } from 'noisetile/presets';

export interface PresetBake {
  readonly name: string;
  readonly field: Field;
  readonly size: readonly number[];
}

/** Each preset's main map, at a size from which the GPU baker uses the grid: 768², or as many texels of a volume. */
export function presetBakes(): PresetBake[] {
  return Object.values(presets).map(({ name, maps }) => {
    const [field] = Object.values(maps);
    return { name, field, size: describe(field).dimensions > 2 ? [96, 96, 64] : [768, 768] };
  });
}
