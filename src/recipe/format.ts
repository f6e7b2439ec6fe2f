import { fail, show } from '../error.js';

/** The version of the recipe format that this release writes, and the newest that it reads. */
export const RECIPE_VERSION = 1;

/** The longest recipe: bytes of a file, or characters of a text. */
export const RECIPE_SIZE_LIMIT = 1_048_576;

export function checkVersion(version: unknown): void {
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    fail('version', `${show(version)} is no version; use ${RECIPE_VERSION}`);
  }
  if (version > RECIPE_VERSION) {
    fail(
      'version',
      `this recipe is version ${version}, newer than the version ${RECIPE_VERSION} that this noisetile reads; update noisetile`,
    );
  }
}

export function checkSize(size: number): void {
  if (size > RECIPE_SIZE_LIMIT) {
    fail(
      '',
      `the recipe is over the size limit of ${RECIPE_SIZE_LIMIT} bytes; bake a part and use it as an image`,
    );
  }
}
