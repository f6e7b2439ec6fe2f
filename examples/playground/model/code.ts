import { compose, stringifyRecipe } from 'noisetile';
import { seeded, type Design } from './design.js';
import { identifier } from './identifier.js';
import { withImages } from './images.js';

export function recipeOf({ maps, seed }: Design, map: string): string {
  return stringifyRecipe(seeded(maps[map], seed));
}

export function glslOf({ name, maps, seed }: Design, map: string): string {
  const field = withImages(seeded(maps[map], seed));
  const { glsl, uniforms } = compose(field, { name: identifier(`${name} ${map}`, 'Map') });
  const notes = Object.entries(uniforms).map(([id, uniform]) =>
    uniform.type === 'sampler2D'
      ? `// Bind the image to ${id}.\n`
      : `// Set ${id} to ${String(uniform.value)}.\n`,
  );
  return notes.join('') + glsl;
}
