import { parseColor, type Field, type Option } from 'noisetile';
import { errorOf, factsOf, isValid } from '../../model/design.js';
import { isNode } from '../../model/tree.js';
import { title } from '../text.js';
import { select, toggle, type Control } from '../widgets.js';
import { colorControl } from './color.js';
import { imageControl } from './image.js';
import { jsonControl } from './json.js';
import { listControl, perAxisControl, type Maker } from './list.js';
import { numberControl } from './number.js';
import { rampControl } from './ramp.js';
import { seedControl } from './seed.js';
import { sliderRangeOf } from './slider-range.js';

/** One option of a node, as the registry states it. */
export interface Subject {
  readonly key: string;
  readonly option: Option;
  /** The node as it is now. */
  node(): Field;
}

/** The control that suits an option and the sort of value that it holds. */
export function optionControl(
  subject: Subject,
  value: unknown,
  change: (value: unknown) => void,
): Control<unknown> {
  const { key, option } = subject;
  const label = title(key);
  const node = subject.node();
  const number: Maker = (name, set) => numberControl(name, sliderRangeOf(node, key, option, value), set);

  if (key === 'src') return imageControl();
  if (key === 'stops') return rampControl(change);
  if (isColor(option, value)) return colorControl(label, change);
  if (option.kind === 'field')
    return listControl(label, [...'rgba'], number, (typed) => change(orColor(typed)));
  if (isRange(option)) return listControl(label, ['low', 'high'], number, change);

  const makers: Record<Option['kind'], Maker> = {
    number,
    integer: number,
    field: number,
    seed: seedControl,
    custom: jsonControl,
    boolean: (name, set) => toggle(name, set, { bare: true }),
    choice: (name, set) => select(name, option.choices ?? [], set),
  };
  const make = makers[option.kind];
  return option.perAxis
    ? perAxisControl(label, () => axesOf(subject.node()), make, change)
    : make(label, change);
}

/** What an option that was left out comes to, where the registry states no default. */
export function impliedValue(node: Field, key: string, option: Option): unknown {
  if (option.default !== undefined || option.kind === 'field') return option.default;
  if (key === 'dimensions') return axesOf(node);
  if (key === 'channels' || key === 'content') return isValid(node) ? factsOf(node)[key] : undefined;
  if (key === 'period') return node.frequency ?? 4;
  if (isRange(option))
    return isNode(node.source) && isValid(node.source) ? factsOf(node.source).range : [0, 1];
  return option.perAxis ? Math.max(0, option.min ?? 0) : undefined;
}

/** Text in an input's number box may name a colour. */
function orColor(typed: unknown): unknown {
  return typeof typed === 'string' && !errorOf(() => parseColor(typed)) ? parseColor(typed) : typed;
}

/** An input holds a colour only as hex. An option that takes nothing but colours holds one in any form. */
function isColor({ kind, schema }: Option, value: unknown): boolean {
  if (kind === 'field') return typeof value === 'string' && value.startsWith('#');
  const { anyOf = [] } = (schema ?? {}) as { anyOf?: readonly { pattern?: string }[] };
  return anyOf.some(({ pattern }) => pattern?.startsWith('^#'));
}

function isRange({ schema }: Option): boolean {
  const { minItems, maxItems } = (schema ?? {}) as Record<string, unknown>;
  return minItems === 2 && maxItems === 2;
}

function axesOf(node: Field): number {
  return isValid(node) ? factsOf(node).dimensions : 2;
}
