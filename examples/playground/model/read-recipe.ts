import {
  parseField,
  parseMaterial,
  readRecipe,
  type Field,
  type RecipeData,
  type RecipeSource,
} from 'noisetile';
import type { Design } from './design.js';
import { imageName, withImageFacts } from './images.js';
import { designOf } from './material.js';
import { isNode, isRecord, mapValues } from './tree.js';

/** A recipe that is not checked yet, because the check needs to know its images. */
export interface Draft {
  /** The names of the image files that it uses. */
  readonly images: readonly string[];
  /** Checks it, and gives its one field or the design of its material. */
  check(): { field: Field } | { design: Design };
}

export function draftOf(source: RecipeSource): Draft {
  const { data, locate } = readRecipe(source);
  return {
    images: imagesIn(data),
    check() {
      try {
        if (isNode(data)) return { field: parseField(withImageFacts(data)) };
        return { design: designOf(parseMaterial(describeImages(data) as RecipeData)) };
      } catch (error) {
        throw locate(error);
      }
    },
  };
}

function imagesIn(data: unknown, seen = new Set<unknown>()): string[] {
  if (!isRecord(data) || seen.has(data)) return [];
  seen.add(data);
  const name = isNode(data) && imageName(data);
  return name ? [name] : Object.values(data).flatMap((member) => imagesIn(member, seen));
}

function describeImages(data: unknown): unknown {
  if (isNode(data)) return withImageFacts(data);
  return isRecord(data) ? mapValues(data, describeImages) : data;
}
