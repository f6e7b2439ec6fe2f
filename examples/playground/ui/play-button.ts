import { factsOf } from '../model/design.js';
import { shownField } from '../model/state.js';
import type { Store } from '../model/store.js';
import { timeAxis } from '../model/view.js';
import { fill } from './dom.js';
import { icon } from './icons.js';
import { iconButton } from './widgets.js';

const LOOP_MILLISECONDS = 8000;

/** Runs the slice, or the phase, round and round. */
export function createPlayButton(store: Store): HTMLButtonElement {
  const element = iconButton('Play', () => store.set({ playing: !store.state.playing }), 'play');
  let frame = 0;

  function advance(before: number): void {
    frame = requestAnimationFrame(() => {
      const now = performance.now();
      const axis = timeAxis(factsOf(shownField(store.state)));
      if (!axis) return store.set({ playing: false });
      advance(now);
      const time = store.state.view[axis] + (now - before) / LOOP_MILLISECONDS;
      store.setView({ [axis]: +(time % 1).toFixed(4) });
    });
  }

  store.watch(
    ({ playing }) => [playing],
    ({ playing }) => {
      element.title = element.ariaLabel = playing ? 'Pause' : 'Play';
      fill(element, icon(playing ? 'pause' : 'play'));
      cancelAnimationFrame(frame);
      if (playing) advance(performance.now());
    },
  );
  return element;
}
