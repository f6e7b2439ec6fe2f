import type { BatchScope, Result } from './batch.js';
import { channel, color, pack, ramp, recolor } from './color.js';
import { curl, gradient, normal } from './derivative.js';
import { mirror, repeat, transform, variant, warp } from './domain.js';
import { fbm, ridged, turbulence } from './fractal.js';
import * as math from './math.js';
import { gabor, perlin, simplex, surflet, value, white } from './noise/kernels.js';
import { bricks, dots, hexagons, waves, weave } from './pattern/kernels.js';
import { scatter } from './scatter/kernel.js';
import { coordinate, shape } from './shape/kernels.js';
import { voronoi } from './voronoi/kernel.js';

type AnyKernel = (options: never, s: BatchScope) => Result | undefined;

/** The kernel of each node type. A node needs none: without one, its reference runs point by point. */
export const KERNELS: ReadonlyMap<string, AnyKernel> = /* @__PURE__ */ new Map<string, AnyKernel>([
  ['white', white],
  ['value', value],
  ['perlin', perlin],
  ['surflet', surflet],
  ['simplex', simplex],
  ['gabor', gabor],
  ['voronoi', voronoi],
  ['fbm', fbm],
  ['turbulence', turbulence],
  ['ridged', ridged],
  ['waves', waves],
  ['bricks', bricks],
  ['hexagons', hexagons],
  ['dots', dots],
  ['weave', weave],
  ['shape', shape],
  ['coordinate', coordinate],
  ['scatter', scatter],
  ['transform', transform],
  ['variant', variant],
  ['warp', warp],
  ['mirror', mirror],
  ['repeat', repeat],
  ['constant', math.constant],
  ['add', math.add],
  ['subtract', math.subtract],
  ['multiply', math.multiply],
  ['mix', math.mix],
  ['min', math.min],
  ['max', math.max],
  ['abs', math.abs],
  ['pow', math.pow],
  ['clamp', math.clamp],
  ['remap', math.remap],
  ['smoothstep', math.smoothstep],
  ['sine', math.sine],
  ['terrace', math.terrace],
  ['levels', math.levels],
  ['color', color],
  ['pack', pack],
  ['channel', channel],
  ['ramp', ramp],
  ['recolor', recolor],
  ['gradient', gradient],
  ['normal', normal],
  ['curl', curl],
]);
