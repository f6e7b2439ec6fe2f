/** The last step of the build: writes the recipes' JSON Schema from the library that was just built. */
import { writeFileSync } from 'node:fs';
import type * as Library from '../index.js';

const dist = new URL('../../dist/', import.meta.url);
const { recipeSchema }: typeof Library = await import(new URL('index.js', dist).href);
writeFileSync(new URL('recipe.schema.json', dist), `${JSON.stringify(recipeSchema())}\n`);
