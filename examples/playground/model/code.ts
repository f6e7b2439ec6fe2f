import {
  compose,
  composeMaterial,
  material,
  stringifyMaterial,
  stringifyRecipe,
  type Field,
  type Material,
} from 'noisetile';
import { seeded, type Design } from './design.js';
import { identifier } from './identifier.js';
import { definitionWithImages, withImageFacts, withImages } from './images.js';
import { definitionOf, finishedMap, materialOf } from './material.js';

/** One map as the text of a recipe. */
export function recipeOf(design: Design, map: string): string {
  return stringifyRecipe(withImageFacts(seeded(finishedMap(design, map), design.seed)));
}

/** The whole design as the text of a material's file. */
export function materialFileOf(design: Design): string {
  return stringifyMaterial(materialOf(design));
}

/** One map as a GLSL function or, with no `map`, all of them. */
export function glslOf(design: Design, map?: string): string {
  const options = { name: functionName(design, map) };
  const { glsl, uniforms } =
    map === undefined ? composeMaterial(wholeOf(design), options) : compose(fieldOf(design, map), options);
  const notes = Object.entries(uniforms).map(([id, uniform]) =>
    uniform.type === 'sampler2D'
      ? `// Bind the image to ${id}.\n`
      : `// Set ${id} to ${String(uniform.value)}.\n`,
  );
  return notes.join('') + glsl;
}

/** The same in WGSL. The translator is loaded when it is first needed. */
export async function wgslOf(design: Design, map?: string): Promise<string> {
  const { composeWgsl } = await import('noisetile/wgsl');
  const source = map === undefined ? wholeOf(design) : fieldOf(design, map);
  return composeWgsl(source, { name: functionName(design, map) }).wgsl;
}

function fieldOf(design: Design, map: string): Field {
  return withImages(seeded(finishedMap(design, map), design.seed));
}

function wholeOf(design: Design): Material {
  return material(definitionWithImages(definitionOf(design)));
}

function functionName({ name }: Design, map?: string): string {
  return map === undefined ? identifier(name, 'Material') : identifier(`${name} ${map}`, 'Map');
}
