import { add, fbm, perlin, type Field, type Material } from 'noisetile';
import { presets } from 'noisetile/presets';
import { createDesign, type Design } from './design.js';
import { designOf } from './material.js';
import { OCTAVE_SHIFT } from './recast.js';

/** An entry of the gallery. */
export interface Starter {
  readonly design: Design;
  readonly summary: string;
  /** For its thumbnail. */
  readonly look: Field;
}

const noise = fbm(perlin(), { octaves: 5, shift: OCTAVE_SHIFT });

export const STARTERS: Starter[] = [
  ...Object.values(presets).map(starterOf),
  { design: createDesign('Plain noise', { height: noise }), summary: 'Start from scratch.', look: noise },
];

/** What the playground opens on. */
export const FIRST = STARTERS.find(({ design }) => design.name === 'Cobblestone') ?? STARTERS[0];

function starterOf(preset: Material): Starter {
  const { summary, maps } = preset;
  const name = preset.name.replaceAll('-', ' ').replace(/^./, (first) => first.toUpperCase());
  return {
    design: { ...designOf(preset), name },
    summary,
    look: maps.color && maps.emissive ? add(maps.color, maps.emissive) : Object.values(maps)[0],
  };
}
