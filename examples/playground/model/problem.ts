import { errorOf, factsOf, type Design } from './design.js';
import { rememberPerImages } from './images.js';
import { materialOf } from './material.js';

/** Why a design is not valid, and where. */
export interface Problem {
  readonly map: string;
  /** Such as `source.frequency[1]`. */
  readonly path: string;
  readonly text: string;
}

/** Why the library refuses a design as a material. It blames a control where another value would mend it. */
export const materialErrorOf = rememberPerImages((design: Design) =>
  design.isMaterial ? errorOf(() => materialOf(design)) : undefined,
);

/** The first fault in a design, looking first at the map that the user has open. */
export function problemIn(design: Design, open: string): Problem | undefined {
  for (const map of [open, ...Object.keys(design.maps)]) {
    const error = errorOf(() => factsOf(design.maps[map]));
    if (error) return { map, path: error.path, text: error.problem };
  }
  const error = materialErrorOf(design);
  if (!error) return undefined;
  const map = /^maps\.(\w+)$/.exec(error.path)?.[1];
  return map ? { map, path: '', text: error.problem } : { map: open, path: '', text: error.message };
}
