import { fail } from '../error.js';
import type { Facts } from '../graph/facts.js';
import type { Field, Param } from '../graph/field.js';
import { channel } from '../nodes/color/channel.js';
import { normal } from '../nodes/derivative/normal.js';
import { multiply } from '../nodes/math/arithmetic.js';
import { clamp } from '../nodes/math/clamp.js';
import type { Maps } from './types.js';

/** The maps that hold one number, which means 0..1 in every file and texture. */
export const UNIT_MAPS: readonly string[] = ['height', 'roughness', 'metalness', 'occlusion', 'opacity'];

/** Makes each map that has a standard name hold what that name means, and derives the normal map from the height. */
export function finishMaps(given: Maps, factsOf: (name: string) => Facts, relief: number | Param): Maps {
  const maps: Record<string, Field> = {};
  for (const [name, field] of Object.entries(given)) {
    maps[name] = finishMap(name, field, factsOf(name));
    if (name === 'height' && !given.normal) maps.normal = normal(maps.height, { strength: relief });
  }
  return maps;
}

function finishMap(name: string, field: Field, { ranges, content }: Facts): Field {
  const path = `maps.${name}`;
  const channels = ranges.length;
  if (UNIT_MAPS.includes(name)) {
    if (channels > 1)
      fail(path, `this field has ${channels} channels, and ${name} has one; pick one with the channel node`);
    if (content === 'color') return clamp(channel(field, 'r'));
    return isUnitClamp(field) ? field : clamp(field);
  }
  if (name === 'color' || name === 'emissive') {
    if (channels === 2)
      fail(path, 'this field has 2 channels, and a colour has 1, 3 or 4; use the ramp or pack node');
    const color =
      content === 'color' && channels > 1 ? field : multiply(field, channels > 3 ? '#ffff' : '#fff');
    // Emitted light may be brighter than white.
    return name === 'emissive' || ranges.every(([low, high]) => low >= 0 && high <= 1) ? color : clamp(color);
  }
  if (name === 'normal' && (content !== 'normal' || channels < 3)) {
    fail(
      path,
      'this field holds no normals; use the normal node or an image with content "normal", or leave it out to get the normals of the height',
    );
  }
  return field;
}

function isUnitClamp({ type, min = 0, max = 1 }: Field): boolean {
  return type === 'clamp' && min === 0 && max === 1;
}
