import type { Field, Param, ParamValue } from 'noisetile';
import type { Design } from './design.js';
import { fullHex } from './stops.js';
import { countUses, isNode, isRecord, mapValues, rewriter, withOption } from './tree.js';

export type AnyParam = Param<ParamValue>;

export function isParam(value: unknown): value is AnyParam {
  return isRecord(value) && !isNode(value) && typeof value.param === 'string';
}

/** The parameters in an option's value. */
export function paramsIn(value: unknown): AnyParam[] {
  return [value].flat(3).filter(isParam);
}

/** Every use of a parameter in some fields. */
export function paramsInFields(fields: readonly Field[]): AnyParam[] {
  return [...countUses(fields).keys()].flatMap((node) => Object.values(node).flatMap(paramsIn));
}

/** An option's value as the node gets it: with each parameter at its default, scaled. */
export function plainValue(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(plainValue);
  if (!isParam(value)) return value;
  const { times = 1, plus = 0 } = value;
  return mapNumbers(value.default, (each) => each * times + plus);
}

/** An option's new value, with a parameter wherever the old value had one. That parameter's default gives the value. */
export function keepParams(before: unknown, value: unknown): unknown {
  if (isParam(before) && shapeOf(value) === shapeOf(before.default)) {
    if (String(value) === String(plainValue(before))) return before;
    const { times = 1, plus = 0 } = before;
    return { ...before, default: mapNumbers(value, (each) => (each - plus) / times) };
  }
  if (!Array.isArray(before) || !Array.isArray(value)) return value;
  const colors = paramsIn(before).filter((param) => typeof param.default === 'string');
  if (colors.length) return keepStopColors(before, value, colors);
  return before.length === value.length ? value.map((item, i) => keepParams(before[i], item)) : value;
}

/** Stops come back with positions, and perhaps in another order, so a colour's parameter is found by its value. */
function keepStopColors(before: unknown[], stops: unknown[], colors: AnyParam[]): unknown[] {
  const hexes = stops.map((stop) => [stop].flat().at(-1));
  return stops.map((stop, i) => {
    if (!Array.isArray(stop)) return stop;
    const same = colors.find((param) => fullHex(param.default) === stop[1]);
    const inPlace =
      before.length === stops.length
        ? colors.find((param) => paramsIn(before[i]).includes(param))
        : undefined;
    const recolored = inPlace && !hexes.includes(fullHex(inPlace.default));
    return [stop[0], recolored ? { ...inPlace, default: stop[1] } : (same ?? stop[1])];
  });
}

/** Returns a function that replaces the parameters in a field. What is untouched stays the same object. */
export function paramRewriter(replace: (param: AnyParam) => unknown): (field: Field) => Field {
  return rewriter((node) => {
    let result = node;
    for (const [key, value] of Object.entries(node)) {
      const replaced = replaceParams(value, replace);
      if (replaced !== value) result = withOption(result, key, replaced);
    }
    return result;
  });
}

/** A design with its parameters replaced. A control whose parameter became a plain value is gone. */
export function mapParams(design: Design, replace: (param: AnyParam) => unknown): Design {
  const rewrite = paramRewriter(replace);
  return {
    ...design,
    maps: mapValues(design.maps, rewrite),
    nodes: mapValues(design.nodes, rewrite),
    controls: design.controls.map(replace).filter(isParam),
    relief: replaceParams(design.relief, replace) as Design['relief'],
  };
}

function replaceParams(value: unknown, replace: (param: AnyParam) => unknown): unknown {
  if (isParam(value)) return replace(value);
  if (!Array.isArray(value)) return value;
  const items = value.map((item) => replaceParams(item, replace));
  return items.every((item, i) => item === value[i]) ? value : items;
}

/** Rounding keeps a count whole after it has been scaled. */
function mapNumbers(value: unknown, change: (number: number) => number): unknown {
  if (Array.isArray(value)) return value.map((item) => mapNumbers(item, change));
  return typeof value === 'number' ? +change(value).toPrecision(14) : value;
}

function shapeOf(value: unknown): string {
  return Array.isArray(value) ? `list of ${value.length}` : typeof value;
}
