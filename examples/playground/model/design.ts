import { describe, NoisetileError, type Description, type Field } from 'noisetile';
import { checkImages, withImages } from './images.js';
import { mapValues, twinFinder, type Maps } from './tree.js';

/** What the user makes: one map, or the maps of a material. */
export interface Design {
  readonly name: string;
  /** Is added to every seed in every map. */
  readonly seed: number;
  readonly maps: Maps;
}

/** Why a design is not valid, and where. */
export interface Problem {
  readonly map: string;
  /** Such as `source.frequency[1]`. */
  readonly path: string;
  readonly text: string;
}

export function createDesign(name: string, maps: Maps, seed = 0): Design {
  return { name, seed, maps: mapValues(maps, twinFinder()) };
}

/** A field with a design's seed in it, as it is exported. */
export function seeded(source: Field, seed: number): Field {
  return seed ? { type: 'variant', seed, source } : source;
}

/** The reverse of `seeded`. */
export function unseeded(field: Field): { source: Field; seed: number } {
  const { type, source, seed, ...others } = field;
  return type === 'variant' && typeof seed === 'number' && !Object.keys(others).length
    ? { source: source as Field, seed }
    : { source: field, seed: 0 };
}

const descriptions = new WeakMap<Field, Description>();

/** `describe`, remembered, for a field that names its images. It throws if the field is not valid. */
export function factsOf(field: Field): Description {
  const bound = withImages(field);
  if (!descriptions.has(bound)) {
    checkImages(field);
    descriptions.set(bound, describe(bound));
  }
  return descriptions.get(bound) as Description;
}

export function isValid(field: Field): boolean {
  return !problemIn({ field }, 'field');
}

/** The first fault in some maps, looking first at the one that the user has open. */
export function problemIn(maps: Maps, first: string): Problem | undefined {
  for (const map of [first, ...Object.keys(maps)]) {
    try {
      factsOf(maps[map]);
    } catch (error) {
      if (!(error instanceof NoisetileError)) throw error;
      return { map, path: error.path, text: error.problem };
    }
  }
  return undefined;
}
