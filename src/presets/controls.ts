import { type Field, param, type Param } from '../graph/field.js';
import { LUMINANCE } from '../image/srgb.js';
import { add, channel, color, min as lesser, multiply, subtract } from '../nodes/builders.js';
import { linearColor } from '../nodes/color/color-option.js';

/** How many of something cross the tile. */
export function count(name: string, label: string, value: number, min: number, max: number, step = 1): Param {
  return param(name, value, { min, max, step, label });
}

/** A number whose slider has 100 to 1000 steps. */
export function slider(name: string, label: string, value: number, min = 0, max = 1): Param {
  const step = Number(`1e${Math.floor(Math.log10(max - min)) - 2}`);
  return param(name, value, { min, max, step, label });
}

/** A colour, in CSS hex. */
export function swatch(name: string, label: string, value: string): Param<string> {
  return param(name, value, { label });
}

/**
 * Lets one colour control a field of many shades. Each shade moves as the control does from its default, in
 * proportion to its brightness. The default should be the field's middle tone, and must not be black.
 */
export function recolor(field: Field, control: Param<string>): Field {
  const middle = linearColor<number>(control.default);
  const brightness = LUMINANCE.reduce((sum, weight, i) => sum + weight * middle[i], 0);
  // Rounded up, so that the default is not dimmed.
  const inverse = Math.ceil(100 / brightness) / 100;
  // A darker colour dims the field first, or the differences between its hues would stand out.
  const dimming = lesser(multiply(channel(color(control), 'luminance'), inverse), 1);
  const change = multiply(subtract(control, multiply(control.default, dimming)), inverse);
  return add(multiply(field, dimming), multiply(channel(field, 'luminance'), change));
}
