import type { Field } from 'noisetile';
import { factsOf } from './design.js';
import type { State } from './state.js';
import { nodeAt, reachable, type Path } from './tree.js';

/** What is wrong with the design, traced to a node and one of its options. */
export interface Fault {
  /** False for a seam: that field is valid, and is drawn. */
  readonly fatal: boolean;
  readonly text: string;
  readonly map: string;
  readonly path: Path;
  readonly node: Field;
  readonly key?: string;
}

/** The design's error, or else the first seam in the open map that was not asked for. */
export function faultOf({ problem, design, map }: State): Fault | undefined {
  const seam = problem ? undefined : factsOf(design.maps[map]).seams.find((each) => each && !each.intended);
  const found = problem ?? (seam && { map, path: seam.path, text: seam.problem });
  if (!found) return undefined;
  const root = design.maps[found.map];
  const steps = found.path.split(/[.[]/);
  const path = reachable(root, steps);
  return {
    fatal: !!problem,
    text: found.text,
    map: found.map,
    path,
    node: nodeAt(root, path),
    key: steps[path.length],
  };
}
