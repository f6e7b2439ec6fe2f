import { problemIn, type Design } from './design.js';
import type { State } from './state.js';
import { reachable } from './tree.js';
import { DEFAULT_VIEW, type View } from './view.js';

/** What stands in the undo history: a design, and where in it the user was. */
type Step = Pick<State, 'design' | 'map' | 'path'>;

export interface Store {
  readonly state: State;
  /** Changes anything but the design. */
  set(changes: Partial<Pick<State, 'map' | 'path' | 'solo' | 'playing' | 'images'>>): void;
  setView(changes: Partial<View>): void;
  /** Changes the design as one step of undo. Edits of one `gesture` join, until `endGesture`. */
  edit(changes: Partial<Design>, options?: Partial<Step> & { gesture?: string }): void;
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
    view: DEFAULT_VIEW,
    playing: false,
    canUndo: false,
    canRedo: false,
    images: 0,
  };

  function update(changes: Partial<State>): void {
    state = settle({ ...state, ...changes, canUndo: past.length > 0, canRedo: future.length > 0 });
    for (const watcher of watchers) watcher();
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
      if (!name || name !== gesture) past.push(stepOf(state));
      if (past.length > UNDO_STEPS) past.shift();
      [gesture, future] = [name, []];
      update({ ...place, design: { ...state.design, ...changes } });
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

function stepOf({ design, map, path }: State): Step {
  return { design, map, path };
}

/** Keeps the selection inside the design, and checks the design. */
function settle(state: State): State {
  const { design } = state;
  const map = Object.hasOwn(design.maps, state.map) ? state.map : Object.keys(design.maps)[0];
  const path = reachable(design.maps[map], state.path);
  const problem = problemIn(design.maps, map);
  return {
    ...state,
    map,
    path: path.length === state.path.length ? state.path : path,
    problem,
    good: problem ? state.good : design,
  };
}
