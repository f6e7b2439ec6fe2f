import { factsOf } from '../model/design.js';
import type { State } from '../model/state.js';
import { isLit, type Shape, type View } from '../model/view.js';
import { castOf, isSolid, ROLES, shownPart, type Cast, type Role } from './cast.js';
import { groundOf, type Ground } from './ground.js';
import { layerOf, type Layer } from './layer.js';

/** What the stage draws. A flat view shows the layer `color`, whatever it holds. */
export interface Scene {
  readonly view: View;
  readonly solid: boolean;
  /** Whether the colour's alpha is the opacity. */
  readonly hasAlpha?: boolean;
  /** Each with the name of its texture, which outlives a change of view. */
  readonly layers: readonly { role: Role; name: string; layer: Layer }[];
  /** The ground view has this in place of layers. */
  readonly ground?: Ground;
}

export function sceneOf(state: State): Scene {
  const { view } = state;
  const cast: Cast = isLit(view.mode) ? castOf(state) : { color: shownPart(state) };
  if (view.mode === 'ground') return { view, solid: false, layers: [], ground: groundOf(cast, state) };
  if (!view.normalMap) delete cast.normal;
  const solid = isSolid(state) ? (view.mode as Shape) : undefined;
  const layers = ROLES.flatMap((role) => {
    const part = cast[role];
    return part ? [{ role, name: `map ${part.map ?? ''}`, layer: layerOf(part, state, solid) }] : [];
  });
  const hasAlpha = !cast.opacity && !!cast.color && factsOf(cast.color.field).content === 'color';
  return { view, solid: !!solid, hasAlpha, layers };
}
