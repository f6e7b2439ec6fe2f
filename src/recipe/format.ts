import { fail, show } from '../error.js';
import { isPlain } from '../graph/field.js';
import type { MaterialParam } from '../material/types.js';

/** The newest version of the recipe format. A writer uses the lowest version that can hold what it writes. */
export const RECIPE_VERSION = 2;

/** The longest recipe: bytes of a file, or characters of a text. */
export const RECIPE_SIZE_LIMIT = 1_048_576;

/** The most nodes in a field when each use of a shared one is counted, as tools that walk or print a field do. */
const TREE_SIZE_LIMIT = 65_536;

/** What a version 2 recipe holds. Its fields may use `{ ref }` for one of `nodes`, and `{ param }` for one of `params`. */
export interface RecipeData {
  readonly name?: string;
  readonly summary?: string;
  readonly params?: Readonly<Record<string, MaterialParam>>;
  readonly nodes?: Readonly<Record<string, unknown>>;
  /** A recipe has either `maps` or `field`. */
  readonly maps?: Readonly<Record<string, unknown>>;
  readonly field?: unknown;
  readonly relief?: unknown;
}

export function checkVersion(version: unknown): asserts version is number {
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

/** The nodes in a field, counting a shared one at each use. That can double with every level. */
export function treeSize(value: unknown, known = new Map<object, number>()): number {
  if (!isPlain(value)) return 0;
  if (!known.has(value)) {
    const inside = Object.values(value).map((member) => treeSize(member, known));
    known.set(
      value,
      inside.reduce((a, b) => a + b, 'type' in value ? 1 : 0),
    );
  }
  return known.get(value)!;
}

export function checkTreeSize(field: unknown, path: string, known?: Map<object, number>): void {
  if (treeSize(field, known) > TREE_SIZE_LIMIT) {
    fail(
      path,
      `its shared nodes multiply out to more than the size limit of ${TREE_SIZE_LIMIT} nodes; bake a part and use it as an image`,
    );
  }
}
