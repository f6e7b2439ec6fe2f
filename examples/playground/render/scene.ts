import type { Field } from 'noisetile';
import { factsOf } from '../model/design.js';
import { goodMapName, shownField, type State } from '../model/state.js';
import { isShape, type View } from '../model/view.js';
import { layerOf, type Layer } from './layer.js';

/** The maps that the lit views know, in the order in which they are drawn. */
export const ROLES = [
  'color',
  'height',
  'normal',
  'roughness',
  'metalness',
  'emissive',
  'occlusion',
] as const;

export type Role = (typeof ROLES)[number];

/** What the stage draws. A flat view shows the layer `color`, whatever it holds. */
export interface Scene {
  readonly view: View;
  readonly solid: boolean;
  /** Each with the name of its texture, which outlives a change of view. */
  readonly layers: readonly { role: Role; name: string; layer: Layer }[];
}

type Cast = Partial<Record<Role, readonly [name: string, field: Field]>>;

export function sceneOf(state: State): Scene {
  const { view } = state;
  const solid = isShape(view.mode) && isSolid(state) ? view.mode : undefined;
  const cast = isShape(view.mode) ? castOf(state) : ({ color: shown(state) } as Cast);
  if (!view.normalMap) delete cast.normal;
  const layers = ROLES.flatMap((role) => {
    const [name, field] = cast[role] ?? [];
    return name !== undefined && field ? [{ role, name, layer: layerOf(field, state, solid) }] : [];
  });
  return { view, solid: !!solid, layers };
}

/** Which field plays which part on a lit shape. A field that is no part of a material plays the one that suits it. */
export function castOf(state: State): Cast {
  const { maps } = state.good;
  const [name, field] = shown(state);
  const { content, channels } = factsOf(field);
  const suited = content === 'normal' ? 'normal' : channels > 1 ? 'color' : 'height';
  const parts = state.solo ? [] : ROLES.filter((role) => Object.hasOwn(maps, role) && fits(maps[role], role));
  const cast: Cast = Object.fromEntries(parts.map((role) => [role, [role, maps[role]]]));
  if (!parts.includes(name as Role)) cast[suited] = [name, field];
  // A normal map holds slopes along x and y, which mean nothing on a surface cut from a solid.
  if (isSolid(state) && suited !== 'normal') delete cast.normal;
  return cast;
}

/** A height that was wrapped in a ramp is a colour now, whatever its map is called. */
function fits(field: Field, role: Role): boolean {
  const { channels } = factsOf(field);
  return role === 'color' || role === 'emissive' || channels === (role === 'normal' ? 3 : 1);
}

function isSolid(state: State): boolean {
  return state.view.mode !== 'plane' && factsOf(shownField(state)).dimensions > 2;
}

function shown(state: State): [name: string, field: Field] {
  return [state.solo ? '' : goodMapName(state), shownField(state)];
}
