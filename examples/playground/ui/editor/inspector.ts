import type { Field } from 'noisetile';
import { faultOf } from '../../model/faults.js';
import { selectedNode, type State } from '../../model/state.js';
import type { Store } from '../../model/store.js';
import { isNode, typeOf } from '../../model/tree.js';
import { el, fill, say } from '../dom.js';
import { prose } from '../text.js';
import { createOptionRow, type OptionRow } from './option-row.js';

/** Folded away until a node sets them. */
const RARE = [
  'dimensions',
  'tiling',
  'period',
  'hash',
  'interpolation',
  'octaveFactor',
  'shift',
  'axialShift',
  'phaseShift',
  'combine',
  'matrix',
  'step',
  'from',
  'phase',
];

/** The controls of the selected node, made from its entry in the registry. */
export function createInspector(store: Store): HTMLElement {
  const body = el('div', { class: 'options' });
  const general = el('p', { class: 'error', role: 'alert', hidden: true });
  const hint = el('p', { class: 'hint', id: 'option-hint' });
  const more = el('details');
  let rows: OptionRow[] = [];
  let lastEdited: string | undefined;
  let summary = '';

  function build(node: Field): void {
    const type = typeOf(node);
    const options = Object.entries(type?.kind.options ?? {});
    const listed = options.filter(([key]) => !(key === 'source' && isNode(node.source)));
    rows = listed.map(([key, option]) => createOptionRow(store, key, option, () => (lastEdited = key)));
    const rare = rows.filter(({ key }) => rows.length > 3 && RARE.includes(key) && node[key] === undefined);
    fill(more, el('summary', {}, 'More options'), ...rare.map(({ element }) => element));
    fill(
      body,
      general,
      ...rows.filter((row) => !rare.includes(row)).map(({ element }) => element),
      rare.length > 0 && more,
    );
    hint.textContent = summary = prose(type?.summary ?? '');
    lastEdited = undefined;
  }

  /** A fault stands under the control that it names. One that arises elsewhere stands under the control that caused it. */
  function update(state: State): void {
    const fault = faultOf(state);
    const here = fault?.node === selectedNode(state);
    const row =
      rows.find(({ key }) => here && key === fault?.key) ?? rows.find(({ key }) => key === lastEdited);
    const place = fault && `${fault.node.type}${fault.key ? ` › ${fault.key}` : ''} in ${fault.map}`;
    const shown = fault && {
      ...fault,
      text: here && row?.key === fault.key ? fault.text : `${place}: ${fault.text}`,
    };
    for (const each of rows) each.update(each === row ? shown : undefined);
    say(general, !row && shown?.fatal && shown.text);
    if (fault && row && more.contains(row.element)) more.open = true;
  }

  store.watch(
    (state) => [state.map, state.path.join(), selectedNode(state).type, isNode(selectedNode(state).source)],
    (state) => build(selectedNode(state)),
  );
  store.watch(({ design, map, path, images }) => [design, map, path, images], update);

  const explain = ({ target }: Event) => {
    hint.textContent = (target as HTMLElement).closest<HTMLElement>('[data-doc]')?.dataset.doc ?? summary;
  };
  const element = el(
    'div',
    { class: 'inspector', role: 'group', 'aria-label': 'Options of the selected node' },
    body,
    hint,
  );
  for (const type of ['pointerover', 'focusin']) element.addEventListener(type, explain);
  return element;
}
