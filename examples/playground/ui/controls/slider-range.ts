import type { Field, Option } from 'noisetile';
import { factsOf, isValid } from '../../model/design.js';
import type { AnyParam } from '../../model/params.js';
import { isNode } from '../../model/tree.js';
import type { SliderRange } from './number.js';

/** Where the useful values of an option lie, by `type.option` or by its name alone. The registry's limits are far wider. */
const USEFUL: Readonly<Record<string, readonly [min: number, max: number, step?: number]>> = {
  frequency: [1, 32, 1],
  period: [1, 32, 1],
  lacunarity: [1, 8, 1],
  scale: [-4, 4, 0.25],
  rotate: [-180, 180, 1],
  translate: [-1, 1],
  phase: [0, 1],
  phaseShift: [0, 1],
  shift: [0, 1],
  slope: [0, 8],
  amount: [-0.3, 0.3],
  strength: [0, 0.2],
  exponent: [0.1, 8],
  steps: [1, 16, 1],
  smooth: [0, 1],
  direction: [-8, 8, 1],
  'sine.frequency': [0, 12],
  'mix.by': [0, 1],
  'blend.mask': [0, 1],
  'scatter.density': [0, 1],
  angle: [-180, 180, 1],
  hue: [-180, 180, 1],
  saturation: [0, 2],
  'hsv.value': [0, 2],
  center: [0, 1],
  gamma: [0.1, 4],
  sides: [3, 12],
};

/** Options that hold a value of the source, such as a threshold. */
const LEVELS = ['from', 'min', 'max', 'smoothstep.to'];

export function sliderRangeOf(node: Field, key: string, option: Option, value: unknown): SliderRange {
  const whole = option.kind === 'integer';
  const { min = -Infinity, max = Infinity } = option;
  const names = [`${node.type}.${key}`, key];
  const useful = names.map((name) => USEFUL[name]).find(Boolean);
  if (useful) return stepped(Math.max(min, useful[0]), Math.min(max, useful[1]), whole ? 1 : useful[2]);
  if (max - min <= (whole ? 64 : 720)) return stepped(min, max, whole ? 1 : undefined);
  if (names.some((name) => LEVELS.includes(name)) && isNode(node.source) && isValid(node.source)) {
    const [low, high] = factsOf(node.source).range;
    if (low < high) return stepped(Math.floor(low * 10) / 10, Math.ceil(high * 10) / 10);
  }
  const sizes = [value, option.default].flat().map((each) => (typeof each === 'number' ? Math.abs(each) : 0));
  const reach = Math.max(whole ? 16 : 1, Math.ceil(2 * Math.max(...sizes)));
  return stepped(Math.max(min, -reach), Math.min(max, reach), whole ? 1 : undefined);
}

/** A control's own range, as far as it has one. */
export function sliderRangeOfControl(control: AnyParam): SliderRange {
  const values = [control.default].flat().map(Number);
  const reach = Math.max(1, Math.ceil(2 * Math.max(...values.map(Math.abs))));
  const { min = Math.min(...values) < 0 ? -reach : 0, max = Math.max(reach, min + 1), step } = control;
  return stepped(min, max, step);
}

/** Without a step of its own, a slider gets a round one that gives it 100 to 1000 places. */
function stepped(
  min: number,
  max: number,
  step = 10 ** Math.floor(Math.log10((max - min) / 100)),
): SliderRange {
  return { min, max, step };
}
