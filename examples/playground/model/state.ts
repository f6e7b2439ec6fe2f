import type { BakeOptions, Field } from 'noisetile';
import { factsOf, isValid, seeded, type Design } from './design.js';
import { finishedMap } from './material.js';
import type { Problem } from './problem.js';
import { nodeAt, type Path } from './tree.js';
import { timeAxis, type View } from './view.js';

/** How the editor shows the design. */
export type Panel = 'controls' | 'nodes' | 'json';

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
  readonly panel: Panel;
  /** The node that was last copied. */
  readonly copied?: Field;
  /** Whether an edit that moves a node's cells also reaches the other nodes on those cells. */
  readonly together: boolean;
  /** Rises when another design is opened: a preset, a file or a link. */
  readonly opened: number;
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

/** The open map, as it is drawn and exported. */
export function goodMap(state: State): Field {
  return finishedMap(state.good, goodMapName(state));
}

/** The selected node in the last valid design, or the last node on the way there. */
export function goodNode(state: State): Field {
  return nodeAt(state.good.maps[goodMapName(state)], state.path);
}

/** The field that the stage and the facts are about, without the design's seed. */
export function shownField(state: State): Field {
  return state.solo && isValid(goodNode(state)) ? goodNode(state) : goodMap(state);
}

/** The phase at which the stage shows a field. */
export function phaseOf(field: Field, { phase }: View): number {
  return timeAxis(factsOf(field)) === 'phase' ? phase : 0;
}

/** A field of the design as the stage shows it: seeded, at the chosen phase, and with the slice that a bake needs. */
export function asShown(source: Field, { good, view }: State): { field: Field; options: BakeOptions } {
  const slice = [view.z, view.w].slice(0, Math.max(0, factsOf(source).dimensions - 2));
  return {
    field: seeded(source, good.seed, phaseOf(source, view)),
    options: { tiling: false, ...(slice.length > 0 && { slice }) },
  };
}

/** Values that change whenever those of the shown field do. */
export function shownKey(state: State): unknown[] {
  const { good, view, images } = state;
  return [shownField(state), good.seed, view.z, view.w, view.phase, images];
}
