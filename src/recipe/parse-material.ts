import { type Field, isPlain, isRecord } from '../graph/field.js';
import { material } from '../material/material.js';
import type { Material, MaterialOptions } from '../material/types.js';
import { parseField } from '../nodes/fields.js';
import { nodeTypes } from '../nodes/registry.js';
import type { RecipeSource } from './decode-text.js';
import { createExpander } from './expand.js';
import type { RecipeData } from './format.js';
import { located } from './locate.js';
import { checkEnvelope, holdsMaterial, readRecipe, unwrap } from './parse-recipe.js';

/**
 * The material in a recipe, given as text, as the bytes of a file, or as the data that `readRecipe` or
 * `JSON.parse` gave. A recipe of one field gives a material whose only map is called `field`.
 */
export function parseMaterial(source: RecipeSource | RecipeData | Field): Material {
  if (isPlain(source)) return fromData(unwrap(checkEnvelope(source).recipe));
  const { data, locate } = readRecipe(source);
  return located(locate, () => fromData(data));
}

function fromData(data: unknown): Material {
  if (!holdsMaterial(data)) return material({ maps: { field: parseField(data) } });
  nodeTypes();
  const { params, expand, expandNodes } = createExpander(data);
  const maps = isRecord(data.maps)
    ? Object.fromEntries(Object.entries(data.maps).map(([name, map]) => [name, expand(map, `maps.${name}`)]))
    : data.maps;
  return material({
    ...data,
    params,
    nodes: expandNodes(),
    maps,
    relief: expand(data.relief, 'relief'),
  } as MaterialOptions);
}
