import {
  describe,
  findImageSeams,
  NoisetileError,
  type Description,
  type Field,
  type Param,
  type ParamValue,
} from 'noisetile';
import { checkImages, rememberPerImages, withImages } from './images.js';
import { mapValues, nodeSharer, type Maps } from './tree.js';

/** What the user makes: a material, or some plain fields. */
export interface Design {
  readonly name: string;
  /** Is added to every seed in every map. */
  readonly seed: number;
  readonly maps: Maps;
  /**
   * In a material, a map's name says what its values mean. Plain fields, as in a version 1 recipe, may hold anything
   * under any name. They have none of the members below.
   */
  readonly isMaterial: boolean;
  readonly summary: string;
  /** The nodes that have a name. Each is the same object as in the maps. */
  readonly nodes: Maps;
  /** The order of the controls. */
  readonly controls: readonly Param<ParamValue>[];
  /** Counts only while the normal map is not derived from the height. A derived one holds it as its strength. */
  readonly relief: number | Param | undefined;
}

/** A design of plain fields. */
export function createDesign(name: string, maps: Maps, seed = 0): Design {
  return {
    name,
    seed,
    maps: mapValues(maps, nodeSharer()),
    isMaterial: false,
    summary: '',
    nodes: {},
    controls: [],
    relief: undefined,
  };
}

/** A field with a design's seed and a phase in it, as it is exported. */
export function seeded(source: Field, seed: number, phase = 0): Field {
  if (phase) return { type: 'variant', seed, phase, source };
  return seed ? { type: 'variant', seed, source } : source;
}

/** The reverse of `seeded`. */
export function unseeded(field: Field): { source: Field; seed: number } {
  const { type, source, seed, ...others } = field;
  return type === 'variant' && typeof seed === 'number' && !Object.keys(others).length
    ? { source: source as Field, seed }
    : { source: field, seed: 0 };
}

/** Takes the seed out of some maps, if they all have the same one. */
export function unseededMaps(maps: Maps): { maps: Maps; seed: number } {
  const seeds = new Set(Object.values(maps).map((field) => unseeded(field).seed));
  if (seeds.size > 1 || seeds.has(0)) return { maps, seed: 0 };
  return { maps: mapValues(maps, (field) => unseeded(field).source), seed: [...seeds][0] };
}

/** `describe`, for a field that names its images. It throws if the field is not valid. */
export const factsOf = rememberPerImages((field: Field): Description => {
  checkImages(field);
  return describe(withImages(field));
});

export function isValid(field: Field): boolean {
  return !errorOf(() => factsOf(field));
}

/** The library's error that a check ends in, if it fails. */
export function errorOf(check: () => unknown): NoisetileError | undefined {
  try {
    check();
    return undefined;
  } catch (error) {
    if (error instanceof NoisetileError) return error;
    throw error;
  }
}

/** The axes along which the field shows the unmatched borders of a picture. */
export const imageSeamsOf = rememberPerImages((field: Field): string[] =>
  findImageSeams(withImages(field)).flatMap(({ axes }) => axes),
);
