import type { Material as ThreeMaterial } from 'three';
import { fail } from '../../error.js';
import type { Field, Param, ParamValue, ParamValues } from '../../graph/field.js';
import { buildInParams, resolve, resolveAll } from '../../graph/resolve.js';
import { resolveDefinition } from '../../material/check.js';
import { withParams } from '../../material/material.js';
import type { Material } from '../../material/types.js';
import { multiply } from '../../nodes/math/arithmetic.js';
import { heightLayer, type Layer, materialLayer, valueLayer, vertexLayer } from './layers.js';
import { type SlotName, SLOTS } from './slots.js';

/** The code for some values of the parameters. */
export interface Composed {
  readonly layers: readonly Layer[];
  readonly displacement?: Layer;
  /** The parameters that can change without new code. */
  readonly live: readonly string[];
}

/** The layers of fields that were given slot by slot. */
export function composeSlots(
  target: ThreeMaterial,
  given: Readonly<Record<string, Field>>,
  params: ParamValues<ParamValue>,
  filter: boolean,
): Composed {
  const graph = resolveAll(given, params, '');
  const fields = buildInParams(given, graph).data;
  const layers = (Object.keys(fields) as SlotName[]).flatMap((slot) => {
    checkSlot(target, slot, graph.roots[slot].facts.ranges.length);
    // A depth material moves its vertices, and has no normals to tilt.
    if (slot === 'displacement' && !hasSlot(target, 'normal')) return [];
    if (slot === 'bump' || slot === 'displacement') return heightLayer(slot, fields[slot], filter);
    const solid = slot === 'normal' && solidHeightOf(fields.normal);
    return solid ? heightLayer(slot, solid, filter) : valueLayer(slot, fields[slot], filter);
  });
  return {
    layers,
    displacement: fields.displacement && vertexLayer(fields.displacement, 1),
    live: [...graph.params].filter(([, { builtIn }]) => !builtIn).map(([name]) => name),
  };
}

/** The layers of a whole material. Maps that the target has no use for are left out. */
export function composeMaps(
  target: ThreeMaterial,
  given: Material,
  params: ParamValues<ParamValue>,
  filter: boolean,
  displacement: number,
): Composed {
  const material = keepLive(given, params);
  const { maps } = material;
  const slots = Object.keys(maps).filter(
    (name): name is SlotName => name !== 'bump' && name !== 'displacement' && hasSlot(target, name),
  );
  const solid = slots.includes('normal') && solidHeightOf(maps.normal);
  const shared = slots.filter((slot) => !(solid && slot === 'normal'));
  if (displacement) {
    if (!maps.height) fail('displacement', 'this material has no height map; leave the option out');
    checkSlot(target, 'displacement', 1);
  }
  return {
    layers: [
      ...(shared.length > 0 ? [materialLayer(material, shared, filter)] : []),
      ...(solid ? [heightLayer('normal', solid, filter)] : []),
    ],
    displacement: displacement ? vertexLayer(maps.height, displacement) : undefined,
    live: material.live,
  };
}

/** A parameter that the app has set once is likely to be set again, so it becomes a uniform if it can. */
function keepLive(material: Material, params: ParamValues<ParamValue>): Material {
  if (Object.keys(params).length === 0) return material;
  const used = resolveDefinition(material.definition).params;
  const wanted = Object.keys(params).filter((name) => used.has(name) && !used.get(name)!.builtIn);
  return withParams(material, params, { live: [...new Set([...material.live, ...wanted])] });
}

/**
 * The normal map of a 3D height holds only its slopes along x and y, which is wrong wherever the surface does not
 * face z. This gives that height, in tile widths, so that its whole gradient can be used.
 */
function solidHeightOf(normal: Field): Field | undefined {
  if (normal.type !== 'normal') return undefined;
  const { facts, options } = resolve(normal).root;
  if (facts.dimensions < 3 || typeof options.strength !== 'number') return undefined;
  return multiply(normal.source as Field, (normal.strength ?? options.strength) as number | Param);
}

function hasSlot(target: ThreeMaterial, name: string): boolean {
  return Object.hasOwn(SLOTS, name) && SLOTS[name as SlotName].property in target;
}

function checkSlot(target: ThreeMaterial, slot: SlotName, channels: number): void {
  if (!hasSlot(target, slot)) fail(slot, `a ${target.type} has none; use a MeshStandardMaterial`);
  const allowed = SLOTS[slot].channels;
  if (!allowed.includes(channels)) {
    fail(slot, `this field has ${channels} channels; use one with ${allowed.join(' or ')}`);
  }
}
