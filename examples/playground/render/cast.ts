import type { Field } from 'noisetile';
import { factsOf } from '../model/design.js';
import { finishedMap } from '../model/material.js';
import { goodMapName, shownField, type State } from '../model/state.js';
import { isShape } from '../model/view.js';

/** The maps that the lit views know, in the order in which they are drawn. */
export const ROLES = [
  'color',
  'height',
  'normal',
  'roughness',
  'metalness',
  'emissive',
  'occlusion',
  'opacity',
] as const;

export type Role = (typeof ROLES)[number];

/** A field on the stage: a finished map of the design, or a node that is shown alone and has no `map`. */
export interface Part {
  readonly map?: string;
  readonly field: Field;
}

export type Cast = Partial<Record<Role, Part>>;

/** Which field plays which role in a lit view. A field with another name plays the role that suits it. */
export function castOf(state: State): Cast {
  const { good, solo } = state;
  const shown = shownPart(state);
  const { content, channels } = factsOf(shown.field);
  const suited = content === 'normal' ? 'normal' : channels > 1 ? 'color' : 'height';
  const roles = solo
    ? []
    : ROLES.filter((role) => Object.hasOwn(good.maps, role) && fits(good.maps[role], role));
  const cast: Cast = Object.fromEntries(roles.map((map) => [map, { map, field: finishedMap(good, map) }]));
  if (!roles.includes(shown.map as Role)) cast[suited] = shown;
  // A normal map holds slopes along x and y, which mean nothing on a surface cut from a solid.
  if (isSolid(state) && suited !== 'normal') delete cast.normal;
  return cast;
}

export function shownPart(state: State): Part {
  return { map: state.solo ? undefined : goodMapName(state), field: shownField(state) };
}

/** Whether the shape is cut from a 3D field, and not wrapped in a tile. */
export function isSolid(state: State): boolean {
  const { mode } = state.view;
  return isShape(mode) && mode !== 'plane' && factsOf(shownField(state)).dimensions > 2;
}

/** A height that was wrapped in a ramp is a colour now, whatever its map is called. */
function fits(field: Field, role: Role): boolean {
  const { channels } = factsOf(field);
  return role === 'color' || role === 'emissive' || channels === (role === 'normal' ? 3 : 1);
}
