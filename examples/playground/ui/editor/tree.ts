import type { Design } from '../../model/design.js';
import { faultOf } from '../../model/faults.js';
import { nameOf, usesOf } from '../../model/reuse.js';
import type { Store } from '../../model/store.js';
import { el, say } from '../dom.js';
import { icon } from '../icons.js';
import { createThumbnail } from '../thumbnails.js';
import { copyNode, pasteNode, removeNode } from './node-actions.js';
import { gist, listRows, type TreeRow } from './tree-rows.js';

/** The open map as a tree, with its result at the top. */
export function createTree(store: Store): HTMLElement {
  const element = el('div', { class: 'tree', role: 'tree', 'aria-label': 'Nodes' });
  const folds = new Map<string, boolean>();
  const items: ReturnType<typeof createItem>[] = [];
  let rows: TreeRow[] = [];
  const selectedIndex = () => rows.findIndex(({ id }) => id === store.state.path.join('.'));
  const select = (row?: Pick<TreeRow, 'path'>) => row && store.set({ path: row.path });

  function fold(row: TreeRow, open: boolean): void {
    folds.set(row.id, open);
    select(row);
    draw();
  }

  function draw(): void {
    const { design, map, path } = store.state;
    const fault = faultOf(store.state);
    const hadFocus = element.contains(document.activeElement);
    rows = listRows(design.maps[map], path, folds, Object.values(design.nodes));
    const uses = usesOf(design);
    for (const item of items.splice(rows.length)) item.element.remove();
    rows.forEach((row, i) => {
      items[i] ??= createItem(element, (onChevron) =>
        onChevron ? fold(rows[i], !rows[i].open) : select(rows[i]),
      );
      items[i].show(row, design, uses.get(row.node) ?? 1, i === selectedIndex());
      items[i].element.dataset.fault = fault?.node === row.node ? (fault.fatal ? 'error' : 'seam') : '';
    });
    if (hadFocus) items[selectedIndex()].element.focus();
  }

  /** Brings the selected row into view, with a neighbour on each side. It scrolls the tree alone, never the page. */
  function reveal(): void {
    const { offsetTop, offsetHeight } = items[selectedIndex()].element;
    if (!offsetHeight) return;
    const [lowest, highest] = [offsetTop + 2 * offsetHeight - element.clientHeight, offsetTop - offsetHeight];
    const wholeRows = Math.ceil(lowest / offsetHeight) * offsetHeight + items[0].element.offsetTop;
    element.scrollTop = Math.min(highest, element.scrollTop < lowest ? wholeRows : element.scrollTop);
  }

  element.addEventListener('keydown', (event) => {
    const index = selectedIndex();
    const row = rows[index];
    const actions: Record<string, () => void> = {
      ArrowUp: () => select(rows[index - 1]),
      ArrowDown: () => select(rows[index + 1]),
      ArrowLeft: () => (row.open ? fold(row, false) : select({ path: row.path.slice(0, -1) })),
      ArrowRight: () => (row.open === false ? fold(row, true) : row.open && select(rows[index + 1])),
      Home: () => select(rows[0]),
      End: () => select(rows.at(-1)),
      Delete: () => removeNode(store),
      ...((event.ctrlKey || event.metaKey) && { c: () => copyNode(store), v: () => pasteNode(store) }),
    };
    if (!Object.hasOwn(actions, event.key)) return;
    event.preventDefault();
    actions[event.key]();
  });

  store.watch(
    ({ map, opened }) => [map, opened],
    () => folds.clear(),
  );
  store.watch(({ design, map, path, images }) => [design, map, path, images], draw);
  store.watch(({ map, path }) => [map, path], reveal);
  new ResizeObserver(reveal).observe(element);
  return element;
}

/** A row's elements, which stay from edit to edit so that nothing flickers. */
function createItem(tree: HTMLElement, click: (onChevron: boolean) => void) {
  const thumbnail = createThumbnail(30);
  const chevron = el('span', { class: 'chevron' }, icon('chevron'));
  const [role, type, settings] = [el('i'), el('b'), el('span', { class: 'gist' })];
  const [name, shared] = [el('strong'), el('span', { class: 'shared' })];
  const element = el(
    'div',
    { role: 'treeitem' },
    chevron,
    thumbnail.element,
    role,
    name,
    type,
    shared,
    settings,
  );
  element.addEventListener('click', ({ target }) => click(chevron.contains(target as Node)));
  tree.append(element);
  return {
    element,
    show({ node, path, open }: TreeRow, design: Design, uses: number, selected: boolean): void {
      thumbnail.show(node, design.seed);
      say(name, nameOf(design, node));
      say(shared, uses > 1 && `shared ×${uses}`);
      say(role, path.at(-1) !== 'source' && path.at(-1));
      type.textContent = node.type;
      settings.textContent = gist(node);
      element.style.setProperty('--depth', String(path.length));
      element.tabIndex = selected ? 0 : -1;
      element.ariaLevel = String(path.length + 1);
      element.ariaSelected = String(selected);
      element.ariaExpanded = open === undefined ? null : String(open);
    },
  };
}
