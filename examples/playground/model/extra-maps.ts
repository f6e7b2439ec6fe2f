import type { Field } from 'noisetile';
import { factsOf, type Design } from './design.js';
import { withMap } from './edits.js';
import { asMaterial } from './material.js';

/** How each map starts, given a field of the design with values in 0..1. */
const STARTS: Readonly<Record<string, (source: Field) => Field>> = {
  color: (source) => ({ type: 'ramp', source, stops: ['#1d2b3a', '#b9814f', '#f6ead2'], from: [0, 1] }),
  height: (source) => source,
  normal: (source) => ({ type: 'normal', source, strength: 0.05 }),
  roughness: (source) => ({ type: 'remap', source, to: [0.9, 0.4], from: [0, 1] }),
  metalness: (source) => ({ type: 'smoothstep', source, from: 0.45, to: 0.55 }),
  occlusion: (source) => ({ type: 'smoothstep', source, from: -0.2, to: 0.6 }),
  emissive: (source) => ({ type: 'ramp', source, stops: ['#ff8a1e', '#000000'], from: [0.15, 0.4] }),
  opacity: (source) => ({ type: 'smoothstep', source, from: 0.3, to: 0.35 }),
};

/** The maps that can be added to a design. */
export function missingMaps({ maps }: Design): string[] {
  return Object.keys(STARTS).filter((name) => !Object.hasOwn(maps, name));
}

/** Adds a map to a valid design, made from its height or else from its first map. The result is a material. */
export function addMap(given: Design, name: string): Design {
  const design = asMaterial(given);
  if (Object.hasOwn(design.maps, name)) return design;
  return withMap(
    design,
    name,
    STARTS[name](design.maps.height ?? inUnitRange(Object.values(design.maps)[0])),
  );
}

/** One number in 0..1 that follows a field. */
function inUnitRange(field: Field): Field {
  const { channels } = factsOf(field);
  const source =
    channels > 1 ? { type: 'channel', source: field, channel: channels > 2 ? 'luminance' : 'r' } : field;
  const [low, high] = factsOf(source).range;
  return low >= 0 && high < 1.001 ? source : { type: 'remap', source };
}

/** The name that suits a field when it comes alone. */
export function mapNameFor(field: Field): string {
  try {
    const { content, channels } = factsOf(field);
    if (content !== 'data') return content;
    return channels > 1 ? 'data' : 'height';
  } catch {
    return 'texture';
  }
}
