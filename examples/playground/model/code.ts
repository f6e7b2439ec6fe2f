import {
  compose,
  composeMaterial,
  material,
  stringifyMaterial,
  stringifyRecipe,
  type Field,
  type Uniform,
} from 'noisetile';
import { seeded, type Design } from './design.js';
import { identifier } from './identifier.js';
import { definitionWithImages, withImageFacts, withImages } from './images.js';
import { definitionOf, finishedMap, materialOf } from './material.js';

/** One map as the text of a recipe. */
export function recipeOf(design: Design, map: string): string {
  return stringifyRecipe(withImageFacts(exported(design, map)));
}

/** The whole design as the text of a material's file. */
export function materialFileOf(design: Design): string {
  return stringifyMaterial(materialOf(design));
}

export function glslOf(design: Design, map: string): string {
  return withNotes(compose(withImages(exported(design, map)), { name: functionName(design, map) }));
}

/** One function with an `out` argument for each map. */
export function materialGlslOf(design: Design): string {
  const whole = material(definitionWithImages(definitionOf(design)));
  return withNotes(composeMaterial(whole, { name: identifier(design.name, 'Material') }));
}

function exported(design: Design, map: string): Field {
  return seeded(finishedMap(design, map), design.seed);
}

function functionName({ name }: Design, map: string): string {
  return identifier(`${name} ${map}`, 'Map');
}

/** GLSL has no defaults, so the app is told what to set. */
function withNotes({
  glsl,
  uniforms,
}: {
  glsl: string;
  uniforms: Readonly<Record<string, Uniform>>;
}): string {
  const notes = Object.entries(uniforms).map(([id, uniform]) =>
    uniform.type === 'sampler2D'
      ? `// Bind the image to ${id}.\n`
      : `// Set ${id} to ${String(uniform.value)}.\n`,
  );
  return notes.join('') + glsl;
}
