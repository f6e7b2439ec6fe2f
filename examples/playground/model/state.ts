import type { BakeOptions, Field } from 'noisetile';
import { factsOf, isValid, seeded, type Design, type Problem } from './design.js';
import { nodeAt, type Path } from './tree.js';
import { timeAxis, type View } from './view.js';

export interface State {
  /** As the user left it, valid or not. */
  readonly design: Design;
  /** The last valid design: what is drawn, linked and exported. */
  readonly good: Design;
  readonly problem?: Problem;
  /** The open map, and the selected node in it. */
  readonly map: string;
  readonly path: Path;
  /** Whether the stage shows the selected node in place of the map. */
  readonly solo: boolean;
  readonly view: View;
  readonly playing: boolean;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** Rises when an image arrives. */
  readonly images: number;
}

export function selectedNode({ design, map, path }: State): Field {
  return nodeAt(design.maps[map], path);
}

/** The name of the open map in the last valid design, which may not have it yet. */
export function goodMapName({ good, map }: State): string {
  return Object.hasOwn(good.maps, map) ? map : Object.keys(good.maps)[0];
}

export function goodMap(state: State): Field {
  return state.good.maps[goodMapName(state)];
}

/** The field that the stage and the facts are about, without the design's seed. */
export function shownField(state: State): Field {
  const field = nodeAt(goodMap(state), state.solo ? state.path : []);
  return isValid(field) ? field : goodMap(state);
}

/** A field of the design as the stage shows it: seeded, at the chosen phase, and with the slice that a bake needs. */
export function asShown(source: Field, { good, view }: State): { field: Field; options: BakeOptions } {
  const facts = factsOf(source);
  const phase = timeAxis(facts) === 'phase' ? view.phase : 0;
  const field = phase ? { type: 'variant', seed: good.seed, phase, source } : seeded(source, good.seed);
  const slice = [view.z, view.w].slice(0, Math.max(0, facts.dimensions - 2));
  return { field, options: { tiling: false, ...(slice.length > 0 && { slice }) } };
}

/** Values that change whenever those of the shown field do. */
export function shownKey(state: State): unknown[] {
  const { good, view, images } = state;
  return [shownField(state), good.seed, view.z, view.w, view.phase, images];
}
