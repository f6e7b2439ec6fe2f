import type { Description } from 'noisetile';

export const SHAPES = ['plane', 'sphere', 'torus'] as const;
export const MODES = ['tile', 'repeat', 'shifted', ...SHAPES, 'ground'] as const;
export const CHANNELS = ['rgb', 'r', 'g', 'b', 'a'] as const;

export type Shape = (typeof SHAPES)[number];
export type Mode = (typeof MODES)[number];

/** How the design is looked at. It is kept in the link, but not in the undo history. */
export interface View {
  readonly mode: Mode;
  readonly borders: boolean;
  readonly channel: (typeof CHANNELS)[number];
  /** How far the height's whole range moves the surface, in tiles. */
  readonly displacement: number;
  readonly normalMap: boolean;
  readonly z: number;
  readonly w: number;
  readonly phase: number;
}

export const DEFAULT_VIEW: View = {
  mode: 'sphere',
  borders: false,
  channel: 'rgb',
  displacement: 0.04,
  normalMap: true,
  z: 0,
  w: 0,
  phase: 0,
};

export const MOST_DISPLACEMENT = 0.3;

export function isShape(mode: Mode): mode is Shape {
  return SHAPES.includes(mode as Shape);
}

/** Whether a view shows the lit material, and not one map. */
export function isLit(mode: Mode): boolean {
  return isShape(mode) || mode === 'ground';
}

/** A depth as far as the lit shapes can show it. */
export function displacementFor(depth: number): number {
  return Math.max(-MOST_DISPLACEMENT, Math.min(MOST_DISPLACEMENT, depth));
}

/** What playing moves: the last axis beyond the picture's two, else the phase if the field has one. */
export function timeAxis({ dimensions, turns }: Description): 'z' | 'w' | 'phase' | undefined {
  if (dimensions > 2) return dimensions > 3 ? 'w' : 'z';
  return turns ? 'phase' : undefined;
}
