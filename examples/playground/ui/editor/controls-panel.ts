import { changeControl, controlsOf, labelOf } from '../../model/controls.js';
import type { AnyParam } from '../../model/params.js';
import { materialErrorOf } from '../../model/problem.js';
import type { State } from '../../model/state.js';
import type { Store } from '../../model/store.js';
import { colorControl } from '../controls/color.js';
import { listControl, type Maker } from '../controls/list.js';
import { numberControl } from '../controls/number.js';
import { seedControl } from '../controls/seed.js';
import { sliderRangeOfControl } from '../controls/slider-range.js';
import { el, fill, say } from '../dom.js';
import { button, iconButton, type Control } from '../widgets.js';
import { editControl } from './control-dialog.js';

const NO_CONTROLS =
  'There are no controls yet. Select a node, and press the pin beside any of its options to bring that option here.';

/** The named controls of the design. */
export function createControlsPanel(store: Store): HTMLElement {
  const summary = el('p', { class: 'faint summary' });
  const list = el('div');
  const message = el('p', { class: 'error', role: 'alert', hidden: true });
  let rows: ReturnType<typeof createRow>[] = [];

  function createRow(control: AnyParam) {
    const label = labelOf(control);
    const input = inputFor(control, (value) => {
      element.after(message);
      const changed = changeControl(store.state.design, control.param, {
        default: value as AnyParam['default'],
      });
      store.edit(changed, { gesture: `control ${control.param}` });
    });
    const element = el(
      'div',
      { class: 'option', 'data-control': control.param },
      el('span', { class: 'label set', title: label }, label),
      el('div', { class: 'control' }, input.element),
      iconButton(`Edit the control ${label}`, () => editControl(store, control.param), 'edit'),
    );
    return { element, show: input.show };
  }

  store.watch(
    ({ design, good, opened }) => [layoutOf(design, good), opened],
    ({ design, good }) => {
      const valid = controlsOf(good);
      // A value that is not valid, such as text in a number's box, must not change the kind of its input.
      rows = controlsOf(design).map((control) =>
        createRow({
          ...control,
          default: (valid.find(({ param }) => param === control.param) ?? control).default,
        }),
      );
      fill(list, message, ...rows.map(({ element }) => element));
    },
  );
  store.watch(
    ({ design, images }) => [design, images],
    (state) => {
      controlsOf(state.design).forEach((control, i) => rows[i].show(control.default));
      say(summary, rows.length ? state.design.summary : NO_CONTROLS);
      say(message, complaintOf(state));
    },
  );

  const toNodes = button('Edit the nodes', () => store.set({ panel: 'nodes' }), 'chevron', 'link');
  return el(
    'div',
    { class: 'controls-view options', role: 'group', 'aria-label': 'Controls' },
    summary,
    list,
    toNodes,
  );
}

/** All that the rows are built from, as text. */
function layoutOf(design: State['design'], good: State['good']): string {
  const kinds = controlsOf(good).map((control) => [control.default].flat().map((each) => typeof each));
  return JSON.stringify([controlsOf(design).map(({ default: _value, ...rest }) => rest), kinds]);
}

function inputFor(control: AnyParam, change: (value: unknown) => void): Control<unknown> {
  const label = labelOf(control);
  if (typeof control.default === 'string') return colorControl(label, change);
  if (control.max === undefined && /seed/i.test(control.param)) return seedControl(label, change);
  const number: Maker = (name, set) => numberControl(name, sliderRangeOfControl(control), set);
  return listControl(label, [...'1234'], number, change);
}

/** The library says which values of a control would work. */
function complaintOf({ design, problem }: State): string | undefined {
  if (!problem) return undefined;
  const error = materialErrorOf(design);
  return error?.path.startsWith('params.') ? error.problem : `In the ${problem.map} map: ${problem.text}`;
}
