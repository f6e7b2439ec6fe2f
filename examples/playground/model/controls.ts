import type { Field, ParamOptions, ParamValue } from 'noisetile';
import type { Design } from './design.js';
import { replaceNode } from './edits.js';
import { identifier } from './identifier.js';
import { asMaterial } from './material.js';
import { mapParams, paramsInFields, plainValue, type AnyParam } from './params.js';
import { readStops } from './stops.js';
import { withOption } from './tree.js';

/** The parameters of a design, each once, in the order of its controls. */
export function controlsOf({ controls, maps }: Design): AnyParam[] {
  const found = new Map<string, AnyParam>();
  for (const { times: _times, plus: _plus, ...control } of [
    ...controls,
    ...paramsInFields(Object.values(maps)),
  ])
    if (!found.has(control.param)) found.set(control.param, control);
  return [...found.values()];
}

export function labelOf({ label, param }: AnyParam): string {
  return label || param;
}

/** Changes a control's value, range or label at every use. */
export function changeControl(design: Design, name: string, changes: Partial<AnyParam>): Design {
  return mapParams(design, (use) => (use.param === name ? { ...use, ...changes } : use));
}

/** Removes a control. The options that it drove keep their values. */
export function removeControl(design: Design, name: string): Design {
  return mapParams(design, (use) => (use.param === name ? plainValue(use) : use));
}

/**
 * Lets a control drive an option that has `value` now. If a control has that label already, the option follows it.
 * The stops of a ramp get a control for each colour.
 */
export function makeControl(
  given: Design,
  node: Field,
  key: string,
  value: unknown,
  options: ParamOptions & { label: string },
): Design {
  const controls = controlsOf(given);
  const controlFor = (each: unknown, label: string): AnyParam => {
    const known = controls.find((control) => labelOf(control) === label);
    if (known) return known;
    const stem = identifier(label, '').slice(0, 28);
    let param = stem;
    for (let number = 2; controls.some((control) => control.param === param); number++) param = stem + number;
    const control = { param, default: each as ParamValue, ...options, label };
    controls.push(control);
    return control;
  };
  const driven =
    key === 'stops'
      ? readStops(value).map(([position, color], i) => [
          position,
          controlFor(color, `${options.label} ${i + 1}`),
        ])
      : controlFor(value, options.label);
  return replaceNode({ ...asMaterial(given), controls }, node, withOption(node, key, driven), key);
}
