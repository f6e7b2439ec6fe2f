import type { Field } from '../graph/field.js';
import { clamp, normal } from '../nodes/builders.js';

/** The maps of a material. All but `normal` declare the range 0..1. */
export type SurfaceMaps = {
  readonly color: Field;
  readonly height: Field;
  readonly normal: Field;
  readonly roughness: Field;
};

interface Layers {
  readonly color: Field;
  readonly height: Field;
  /** How deep a height of 1 is, in tile widths. */
  readonly relief: number;
  readonly roughness: Field;
}

/** Limits a material's layers to what files and engines expect, and derives its normal map. */
export function surface({ color, height, relief, roughness }: Layers): SurfaceMaps {
  return {
    color: clamp(color),
    height: clamp(height),
    normal: normal(clamp(height), { strength: relief }),
    roughness: clamp(roughness),
  };
}
