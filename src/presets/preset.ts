import { freeze, type Field } from '../graph/field.js';

/** Fields by map name. The first is the main map. */
export type Maps = Readonly<Record<string, Field>>;

/** A ready-made texture. */
export interface Preset<M extends Maps = Maps> {
  /** In kebab-case, as the command line takes it. */
  readonly name: string;
  readonly summary: string;
  readonly maps: M;
}

/** A preset whose maps are built when they are first read, so that importing all of them costs nothing. */
export function preset<M extends Maps>(name: string, summary: string, build: () => M): Preset<M> {
  let maps: M | undefined;
  return Object.freeze({
    name,
    summary,
    get maps() {
      return (maps ??= freeze(build()));
    },
  });
}
