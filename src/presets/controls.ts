import { type Field, param, type Param } from '../graph/field.js';
import { recolor as recolorField } from '../nodes/builders.js';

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

/** Lets one colour control a field of many shades. The control's default should be the field's middle tone. */
export function recolor(field: Field, control: Param<string>): Field {
  return recolorField(field, { from: control.default, to: control });
}
