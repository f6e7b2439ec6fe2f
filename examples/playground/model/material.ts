import {
  material,
  withParams,
  type Field,
  type Material,
  type MaterialOptions,
  type Param,
  type ParamValue,
} from 'noisetile';
import { errorOf, factsOf, seeded, unseededMaps, type Design } from './design.js';
import { identifier } from './identifier.js';
import { rememberPerImages, withImageFacts } from './images.js';
import { isParam, mapParams, plainValue } from './params.js';
import { countUses, isNode, mapValues, nodeSharer, type Maps } from './tree.js';
import { DEFAULT_VIEW } from './view.js';

/** The maps of a material that hold one number, which means 0..1. */
const UNIT_MAPS = ['height', 'roughness', 'metalness', 'occlusion', 'opacity'];

/** A material as a design. Its normal map is written out, so that it can be seen and edited like any other. */
export function designOf({ name, summary, params, definition, relief: depth }: Material): Design {
  const controls = Object.entries(params).map(([param, control]) => ({ param, ...control }));
  const { maps, seed } = unseededMaps(mapValues(definition.maps, fieldOf));
  const share = nodeSharer();
  const shared = { maps: mapValues(maps, share), nodes: mapValues(definition.nodes ?? {}, share) };
  const used = countUses(Object.values(shared.maps));
  // A file names every node that is used twice, after its type if it has no other name.
  const named = Object.entries(shared.nodes).filter(
    ([key, node]) => key.replace(/\d+$/, '') !== node.type || (used.get(node) ?? 0) < 2,
  );
  const relief = definition.relief ?? depth;
  const design = {
    name,
    seed,
    summary,
    controls,
    relief,
    isMaterial: true,
    maps: withNormal(shared.maps, relief),
    nodes: Object.fromEntries(named),
  };
  // A range or a label may have been given at only one use.
  return mapParams(design, (use) => ({ ...use, ...params[use.param] }));
}

/** The library's material for a design, with the seed and a phase in its maps and with images by name. */
export function materialOf(design: Design, phase = 0): Material {
  return material(definitionOf(design, phase));
}

/** What `material` takes for a design. Nothing is checked, except where plain fields must become a material first. */
export function definitionOf(given: Design, phase = 0): MaterialOptions {
  const design = asMaterial(given);
  const { name, summary, controls, nodes, seed } = design;
  const relief = reliefOf(design);
  return {
    name: safeName(name),
    ...(summary && { summary }),
    params: controls,
    nodes: mapValues(nodes, withImageFacts),
    maps: mapValues(ownMaps(design), (field) => seeded(withImageFacts(field), seed, phase)),
    ...(relief !== undefined && { relief }),
  };
}

/** Makes a material of valid plain fields. A map that files stretch over its range gets a `remap` that does the same. */
export function asMaterial(design: Design): Design {
  if (design.isMaterial) return design;
  const maps: Record<string, Field> = {};
  for (const [given, field] of Object.entries(design.maps)) {
    let name = fittingName(given, field, design.maps);
    while (Object.hasOwn(maps, name)) name += '2';
    maps[name] = isStretched(name, field) ? { type: 'remap', source: field } : field;
  }
  const relief = depthOf(design);
  return { ...design, isMaterial: true, relief, maps: withNormal(maps, relief) };
}

/** The maps with a normal map after the height, if they have a height and no normal map. */
export function withNormal(maps: Maps, strength: unknown): Maps {
  if (!maps.height || maps.normal) return maps;
  const normal = { type: 'normal', source: { type: 'clamp', source: maps.height }, strength };
  const entries = Object.entries(maps);
  return Object.fromEntries(
    entries.toSpliced(Object.keys(maps).indexOf('height') + 1, 0, ['normal', normal]),
  );
}

/** Whether the normal map is the one that a material derives by itself, so that its file need not hold it. */
export function hasDerivedNormal({ isMaterial, maps: { normal, height } }: Design): boolean {
  if (!isMaterial || normal?.type !== 'normal' || Object.keys(normal).length !== 3) return false;
  const { source, strength } = normal;
  const isClampedHeight =
    isNode(source) && source.type === 'clamp' && source.source === height && Object.keys(source).length === 2;
  return isClampedHeight && typeof plainValue(strength) === 'number';
}

/** The maps without a derived normal map. */
export function ownMaps(design: Design): Maps {
  const { normal: _normal, ...others } = design.maps;
  return hasDerivedNormal(design) ? others : design.maps;
}

export function reliefOf(design: Design): Design['relief'] {
  return hasDerivedNormal(design) ? (design.maps.normal.strength as number | Param) : design.relief;
}

/** The distance in tiles between the lowest and the highest height at which a lit shape agrees with the normal map. */
export function depthOf(design: Design): number {
  const { normal, height } = design.maps;
  if (design.isMaterial) return Number(plainValue(reliefOf(design) ?? DEFAULT_VIEW.displacement));
  if (!height || typeof normal?.strength !== 'number') return DEFAULT_VIEW.displacement;
  const [low, high] = factsOf(height).range;
  return +(normal.strength * (high - low)).toFixed(3);
}

const finishedVersions = rememberPerImages((_field: Field) => new Map<string, Field>());

/** A map of a valid design as it is drawn and exported, without the seed. It stays one object until the map changes. */
export function finishedMap(design: Design, name: string): Field {
  const versions = finishedVersions(design.maps[name]);
  const key = `${design.isMaterial} ${name}`;
  if (!versions.has(key)) versions.set(key, finish(design, name, design.maps[name]));
  return versions.get(key) as Field;
}

/** Makes a field hold what the name of its map means. A material's parameters are written in, unless `isLive`. */
export function finish(
  design: Design,
  name: string,
  field: Field,
  isLive?: (param: string) => boolean,
): Field {
  if (!design.isMaterial) {
    const isAbsolute = UNIT_MAPS.includes(name) && factsOf(field).channels === 1 && !isStretched(name, field);
    return isAbsolute && name !== 'height' ? { type: 'clamp', source: field } : field;
  }
  const alone = material({ maps: { [name]: withImageFacts(field) } });
  const live = Object.keys(alone.params).filter((param) => isLive?.(param));
  return (live.length ? withParams(alone, {}, { live }) : alone).maps[name];
}

/** Whether a plain field under this name is read as its declared range, and not as 0..1. */
function isStretched(name: string, field: Field): boolean {
  const { range, content } = factsOf(field);
  if (content !== 'data') return false;
  if (name === 'height') return range[0] < range[1] && (range[0] !== 0 || range[1] !== 1);
  return (UNIT_MAPS.includes(name) || name === 'color') && (range[0] < 0 || range[1] > 1);
}

/** The name that a plain field can have in a material: its own, if that means what the field holds. */
function fittingName(name: string, field: Field, maps: Maps): string {
  if (!errorOf(() => material({ maps: { [name]: withImageFacts(field) } }))) return name;
  if (factsOf(field).content === 'color' && !maps.color) return 'color';
  return `${identifier(name, '').slice(0, 24)}Data`;
}

/** A material's name also names its files, so it takes fewer characters than a design's. */
function safeName(name: string): string {
  const kept = name.replace(/[^\p{L}\p{N} _.-]+/gu, ' ').replace(/^[^\p{L}\p{N}]+/u, '');
  return kept.slice(0, 64).trim() || 'material';
}

/** A map that is a number, a colour or a parameter, as a node. */
function fieldOf(map: Field | ParamValue | Param<ParamValue> | readonly unknown[]): Field {
  if (isNode(map)) return map;
  return { type: typeof (isParam(map) ? map.default : map) === 'string' ? 'color' : 'constant', value: map };
}
