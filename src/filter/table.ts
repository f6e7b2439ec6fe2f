import type { Expression } from './derived.js';
import { add, max, min, multiply, numbers, subtract } from './expressions.js';

/** A measured function: a place, and a number for each channel there. The places rise. */
export type Table = readonly (readonly [x: number, values: readonly number[]])[];

/** Interpolates linearly in a table. Beyond its ends the values stay as they are. */
export function lookUp(table: Table, x: Expression): Expression {
  return table.slice(1).reduce((total, [end, after], i) => {
    const [start, before] = table[i];
    const slopes = after.map((value, channel) => (value - before[channel]) / (end - start));
    return add(total, multiply(min(max(subtract(x, start), 0), end - start), numbers(slopes)));
  }, numbers(table[0][1]));
}
