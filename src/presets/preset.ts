import { material } from '../material/material.js';
import type { GivenMaps, Maps, MapsOf, Material, MaterialOptions } from '../material/types.js';
import type { Field } from '../graph/field.js';

export type { Maps };

/** A ready-made texture. Each of the library's is a whole `Material`. */
export interface Preset<M extends Maps = Maps> {
  /** In kebab-case, as the command line takes it. */
  readonly name: string;
  readonly summary: string;
  readonly maps: M;
}

/** The maps that every surface has. All but `normal` declare the range 0..1. */
export type SurfaceMaps = {
  readonly color: Field;
  readonly height: Field;
  readonly normal: Field;
  readonly roughness: Field;
};

/** A material that is built when it is first read, so that importing all presets costs nothing. */
export function preset<Given extends GivenMaps>(
  name: string,
  summary: string,
  define: () => MaterialOptions<Given>,
): Material<MapsOf<Given>> {
  let built: Material<MapsOf<Given>> | undefined;
  const build = () => (built ??= material({ name, summary, ...define() }));
  return Object.freeze({
    name,
    summary,
    get params() {
      return build().params;
    },
    get maps() {
      return build().maps;
    },
    get relief() {
      return build().relief;
    },
    live: Object.freeze([]),
    get definition() {
      return build().definition;
    },
  });
}
