import fromSrgbChunk from '../../../glsl/color/from-srgb.glsl';
import toSrgbChunk from '../../../glsl/color/to-srgb.glsl';
import { fail } from '../../error.js';
import type { Facts } from '../../graph/facts.js';
import type { GlslScope, GraphNode } from '../../graph/kind.js';
import { choice } from '../../graph/options.js';
import { linearToSrgb, srgbToLinear } from '../../image/srgb.js';

/** The option of the nodes that adjust colours as a paint program does. */
export const spaceOption = choice(
  ['srgb', 'linear'],
  'Whether colours are worked on as sRGB values, as in CSS and paint programs, or in linear light. ' +
    'Data is taken as it is.',
);

/** Leads values into the space in which a node works on them, and back. Both ways clamp to 0..1. */
export interface WorkingSpace {
  enter(value: number): number;
  leave(value: number): number;
  /** These two take and give a `vec3`. */
  enterGlsl(color: string, g: GlslScope): string;
  leaveGlsl(color: string, g: GlslScope): string;
}

export const SRGB: WorkingSpace = {
  enter: (value) => linearToSrgb(saturate(value)),
  leave: (value) => srgbToLinear(saturate(value)),
  enterGlsl: (color, g) => `${g.use(toSrgbChunk)}(${color})`,
  leaveGlsl: (color, g) => `${g.use(fromSrgbChunk)}(${color})`,
};

const AS_IT_IS: WorkingSpace = {
  enter: saturate,
  leave: saturate,
  enterGlsl: saturateGlsl,
  leaveGlsl: saturateGlsl,
};

/** Whether a field's values are encoded as sRGB while a node works on them. */
export function isEncoded({ content }: Facts, space: 'srgb' | 'linear'): boolean {
  return content === 'color' && space === 'srgb';
}

export function workingSpace(facts: Facts, space: 'srgb' | 'linear'): WorkingSpace {
  return isEncoded(facts, space) ? SRGB : AS_IT_IS;
}

/** Refuses an input that has no red, green and blue. */
export function checkColor({ facts }: GraphNode, path: string): void {
  if (facts.ranges.length < 3)
    fail(path, 'this field is no colour, as it has fewer than 3 channels; colour it with ramp');
}

/** Clamps to 0..1. */
export function saturate(value: number): number {
  return Math.min(Math.max(value, 0), 1);
}

export function saturateGlsl(value: string): string {
  return `clamp(${value}, 0.0, 1.0)`;
}
