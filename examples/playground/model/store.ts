import type { Field } from 'noisetile';
import { controlsOf } from './controls.js';
import type { Design } from './design.js';
import { depthOf } from './material.js';
import { problemIn } from './problem.js';
import type { Panel, State } from './state.js';
import { isNode, reachable } from './tree.js';
import { DEFAULT_VIEW, displacementFor, type View } from './view.js';

/** What stands in the undo history: a design, and where in it the user was. */
type Step = Pick<State, 'design' | 'map' | 'path'>;

export interface Store {
  readonly state: State;
  /** Changes anything but the design. */
  set(
    changes: Partial<
      Pick<State, 'map' | 'path' | 'solo' | 'panel' | 'copied' | 'together' | 'playing' | 'images'>
    >,
  ): void;
  setView(changes: Partial<View>): void;
  /** Changes the design as one step of undo. Edits of one `gesture` join, until `endGesture`. */
  edit(changes: Partial<Design>, options?: Partial<Step> & { gesture?: string }): void;
  /** The design as it was when a gesture began, or as it is if that gesture is not under way. */
  before(gesture: string): Design;
  /** Starts on another design, as one step of undo. */
  open(design: Design, map?: string): void;
  endGesture(): void;
  undo(): void;
  redo(): void;
  forgetHistory(): void;
  /** Calls `run` now, and again whenever one of the values that `pick` lists changes. */
  watch(pick: (state: State) => readonly unknown[], run: (state: State) => void): void;
}

const UNDO_STEPS = 500;

export function createStore(first: Design): Store {
  const watchers: (() => void)[] = [];
  const past: Step[] = [];
  let future: Step[] = [];
  let gesture: string | undefined;
  let state: State = {
    design: first,
    good: first,
    map: Object.keys(first.maps)[0],
    path: [],
    solo: false,
    panel: panelFor(first),
    together: true,
    opened: 0,
    view: { ...DEFAULT_VIEW, displacement: displacementFor(depthOf(first)) },
    playing: false,
    canUndo: false,
    canRedo: false,
    images: 0,
  };

  function update(changes: Partial<State>): void {
    const next = settle({ ...state, ...changes, canUndo: past.length > 0, canRedo: future.length > 0 });
    state = followDepth(state, next);
    for (const watcher of watchers) watcher();
  }

  function remember(name?: string): void {
    if (!name || name !== gesture) past.push(stepOf(state));
    if (past.length > UNDO_STEPS) past.shift();
    [gesture, future] = [name, []];
  }

  function travel(from: Step[], to: Step[]): void {
    const step = from.pop();
    if (!step) return;
    to.push(stepOf(state));
    gesture = undefined;
    update(step);
  }

  return {
    get state() {
      return state;
    },
    set: update,
    setView: (changes) => update({ view: { ...state.view, ...changes } }),
    edit(changes, { gesture: name, ...place } = {}) {
      remember(name);
      const design = { ...state.design, ...changes };
      update({ ...samePlaceIn(design, state), ...place, design });
    },
    before: (name) => ((name === gesture && past.at(-1)) || state).design,
    open(design, map = '') {
      remember();
      const panel = state.panel === 'json' ? 'json' : panelFor(design);
      update({ design, map, panel, path: [], solo: false, opened: state.opened + 1 });
    },
    endGesture: () => void (gesture = undefined),
    undo: () => travel(past, future),
    redo: () => travel(future, past),
    forgetHistory() {
      past.length = 0;
      update({});
    },
    watch(pick, run) {
      let seen: readonly unknown[] | undefined;
      const watcher = () => {
        const values = pick(state);
        if (values.length === seen?.length && values.every((value, i) => Object.is(value, seen?.[i]))) return;
        seen = values;
        run(state);
      };
      watchers.push(watcher);
      watcher();
    },
  };
}

/** When plain fields become a material, the open map may get a new name, and a `remap` above it. */
function samePlaceIn(design: Design, { design: before, map, path }: State): Partial<Step> {
  if (before.isMaterial || !design.isMaterial) return {};
  const names = Object.keys(design.maps).filter((name) => name !== 'normal' || before.maps.normal);
  const name = Object.hasOwn(design.maps, map) ? map : names[Object.keys(before.maps).indexOf(map)];
  const isWrapped = design.maps[name] && sourceDepth(design.maps[name]) > sourceDepth(before.maps[map]);
  return { map: name, path: isWrapped ? ['source', ...path] : path };
}

function sourceDepth({ source }: Field): number {
  return isNode(source) ? 1 + sourceDepth(source) : 0;
}

function panelFor(design: Design): Panel {
  return controlsOf(design).length ? 'controls' : 'nodes';
}

/** The lit shapes take the depth of a design that is opened, and follow a material's relief. */
function followDepth(before: State, state: State): State {
  if (state.good === before.good) return state;
  const depth = depthOf(state.good);
  const isNew = state.opened !== before.opened || (state.good.isMaterial && depth !== depthOf(before.good));
  return isNew ? { ...state, view: { ...state.view, displacement: displacementFor(depth) } } : state;
}

function stepOf({ design, map, path }: State): Step {
  return { design, map, path };
}

/** Keeps the selection inside the design, and checks the design. */
function settle(state: State): State {
  const { design } = state;
  const map = Object.hasOwn(design.maps, state.map) ? state.map : Object.keys(design.maps)[0];
  const path = reachable(design.maps[map], state.path);
  const problem = problemIn(design, map);
  return {
    ...state,
    map,
    path: path.length === state.path.length ? state.path : path,
    problem,
    good: problem ? state.good : design,
  };
}
