import { add, fbm, perlin, type Field } from 'noisetile';
import { presets } from 'noisetile/presets';
import { createDesign, factsOf, type Design } from './design.js';
import { inputsOf, nodeAt, type Maps, type Path } from './tree.js';
import { DEFAULT_VIEW, MOST_DISPLACEMENT } from './view.js';

/** An entry of the gallery. */
export interface Starter {
  readonly design: Design;
  readonly summary: string;
  /** For its thumbnail. */
  readonly look: Field;
}

const plain = {
  name: 'plain-noise',
  summary: 'Start from scratch.',
  maps: { height: fbm(perlin(), { octaves: 5 }) } as Maps,
};

export const STARTERS: Starter[] = [...Object.values(presets), plain].map(({ name, summary, maps }) => ({
  design: createDesign(
    name.replaceAll('-', ' ').replace(/^./, (first) => first.toUpperCase()),
    maps,
  ),
  summary,
  look: maps.color && maps.emissive ? add(maps.color, maps.emissive) : Object.values(maps)[0],
}));

/** What the playground opens on. */
export const FIRST = STARTERS.find(({ design }) => design.name === 'Cobblestone') ?? STARTERS[0];

/** The displacement at which a lit shape agrees with the normal map. */
export function depthOf({ maps: { normal, height } }: Design): number {
  if (!height || typeof normal?.strength !== 'number') return DEFAULT_VIEW.displacement;
  const [low, high] = factsOf(height).range;
  return Math.min(MOST_DISPLACEMENT, +(normal.strength * (high - low)).toFixed(3));
}

/** A node of the main map whose controls invite play: its richest ramp, else its first fractal. */
export function invitingPath({ maps }: Design): Path {
  const [root] = Object.values(maps);
  const pathsIn = (node: Field, path: Path): Path[] => [
    path,
    ...inputsOf(node).flatMap(([key, input]) => pathsIn(input, [...path, key])),
  ];
  const appeal = (path: Path) => {
    const { stops, octaves } = nodeAt(root, path);
    return Array.isArray(stops) ? 1 + stops.length : Number(!!octaves);
  };
  return pathsIn(root, []).reduce((best, path) => (appeal(path) > appeal(best) ? path : best));
}
