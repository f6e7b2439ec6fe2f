// The formulas are those of the W3C's Compositing and Blending Level 1. `add` and `subtract` come from paint programs.
import dodgeChunk from '../../../glsl/color/dodge.glsl';
import hardLightChunk from '../../../glsl/color/hard-light.glsl';
import softLightChunk from '../../../glsl/color/soft-light.glsl';
import withLuminosityChunk from '../../../glsl/color/with-luminosity.glsl';
import withSaturationChunk from '../../../glsl/color/with-saturation.glsl';
import type { GlslScope } from '../../graph/kind.js';

type Rgb = readonly number[];

/** How a layer's colour and the one below it combine. Both are in 0..1, and `vec3` in GLSL. */
export interface BlendMode {
  apply(base: Rgb, layer: Rgb): Rgb;
  glsl(base: string, layer: string, g: GlslScope): string;
  /** It divides by something that can be 0, so its result can jump. */
  readonly divides?: boolean;
}

export const BLEND_MODES = {
  normal: { apply: (_, layer) => layer, glsl: (_, layer) => layer },
  multiply: {
    apply: (base, layer) => base.map((b, i) => b * layer[i]),
    glsl: (base, layer) => `${base} * ${layer}`,
  },
  screen: {
    apply: (base, layer) => base.map((b, i) => b + layer[i] - b * layer[i]),
    glsl: (base, layer) => `${base} + ${layer} - ${base} * ${layer}`,
  },
  overlay: {
    apply: (base, layer) => base.map((b, i) => hardLight(layer[i], b)),
    glsl: (base, layer, g) => `${g.use(hardLightChunk)}(${layer}, ${base})`,
  },
  darken: {
    apply: (base, layer) => base.map((b, i) => Math.min(b, layer[i])),
    glsl: (base, layer) => `min(${base}, ${layer})`,
  },
  lighten: {
    apply: (base, layer) => base.map((b, i) => Math.max(b, layer[i])),
    glsl: (base, layer) => `max(${base}, ${layer})`,
  },
  'color-dodge': {
    apply: (base, layer) => base.map((b, i) => dodge(b, layer[i])),
    glsl: (base, layer, g) => `${g.use(dodgeChunk)}(${base}, ${layer})`,
    divides: true,
  },
  'color-burn': {
    apply: (base, layer) => base.map((b, i) => 1 - dodge(1 - b, 1 - layer[i])),
    glsl: (base, layer, g) => `1.0 - ${g.use(dodgeChunk)}(1.0 - ${base}, 1.0 - ${layer})`,
    divides: true,
  },
  'hard-light': {
    apply: (base, layer) => base.map((b, i) => hardLight(b, layer[i])),
    glsl: (base, layer, g) => `${g.use(hardLightChunk)}(${base}, ${layer})`,
  },
  'soft-light': {
    apply: (base, layer) => base.map((b, i) => softLight(b, layer[i])),
    glsl: (base, layer, g) => `${g.use(softLightChunk)}(${base}, ${layer})`,
  },
  difference: {
    apply: (base, layer) => base.map((b, i) => Math.abs(b - layer[i])),
    glsl: (base, layer) => `abs(${base} - ${layer})`,
  },
  exclusion: {
    apply: (base, layer) => base.map((b, i) => b + layer[i] - 2 * b * layer[i]),
    glsl: (base, layer) => `${base} + ${layer} - 2.0 * ${base} * ${layer}`,
  },
  hue: {
    apply: (base, layer) => withLuminosity(withSaturation(layer, base), base),
    glsl: (base, layer, g) =>
      `${g.use(withLuminosityChunk)}(${g.use(withSaturationChunk)}(${layer}, ${base}), ${base})`,
    divides: true,
  },
  saturation: {
    apply: (base, layer) => withLuminosity(withSaturation(base, layer), base),
    glsl: (base, layer, g) =>
      `${g.use(withLuminosityChunk)}(${g.use(withSaturationChunk)}(${base}, ${layer}), ${base})`,
    divides: true,
  },
  color: {
    apply: (base, layer) => withLuminosity(layer, base),
    glsl: (base, layer, g) => `${g.use(withLuminosityChunk)}(${layer}, ${base})`,
  },
  luminosity: {
    apply: (base, layer) => withLuminosity(base, layer),
    glsl: (base, layer, g) => `${g.use(withLuminosityChunk)}(${base}, ${layer})`,
  },
  add: {
    apply: (base, layer) => base.map((b, i) => Math.min(b + layer[i], 1)),
    glsl: (base, layer) => `min(${base} + ${layer}, 1.0)`,
  },
  subtract: {
    apply: (base, layer) => base.map((b, i) => Math.max(b - layer[i], 0)),
    glsl: (base, layer) => `max(${base} - ${layer}, 0.0)`,
  },
} satisfies Record<string, BlendMode>;

/** `glsl/color/hard-light.glsl`. */
function hardLight(base: number, layer: number): number {
  return layer < 0.5 ? 2 * base * layer : 1 - 2 * (1 - base) * (1 - layer);
}

/** `glsl/color/soft-light.glsl`. */
function softLight(base: number, layer: number): number {
  const lighter = base < 0.25 ? ((16 * base - 12) * base + 4) * base : Math.sqrt(base);
  return base + ((layer < 0.5 ? base * base : lighter) - base) * Math.abs(2 * layer - 1);
}

/** `glsl/color/dodge.glsl`. */
function dodge(base: number, layer: number): number {
  return Math.min(base / Math.max(1 - layer, 1e-6), 1);
}

/** `glsl/color/with-luminosity.glsl`. */
function withLuminosity(color: Rgb, model: Rgb): Rgb {
  const grey = luminosity(model);
  const tint = color.map((each) => each - luminosity(color));
  const roomBelow = grey / Math.max(-Math.min(...tint), 1e-6);
  const roomAbove = (1 - grey) / Math.max(...tint, 1e-6);
  return tint.map((each) => grey + each * Math.min(1, roomBelow, roomAbove));
}

/** `glsl/color/with-saturation.glsl`. */
function withSaturation(color: Rgb, model: Rgb): Rgb {
  const gain = saturation(model) / Math.max(saturation(color), 1e-3);
  return color.map((each) => (each - Math.min(...color)) * gain);
}

function luminosity([red, green, blue]: Rgb): number {
  return 0.3 * red + 0.59 * green + 0.11 * blue;
}

function saturation(color: Rgb): number {
  return Math.max(...color) - Math.min(...color);
}
