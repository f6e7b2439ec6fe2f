import { factsOf } from '../model/design.js';
import { shownField } from '../model/state.js';
import type { Store } from '../model/store.js';
import { CHANNELS, isLit, MOST_DISPLACEMENT, timeAxis, type View } from '../model/view.js';
import { castOf, type Cast } from '../render/cast.js';
import { numberControl } from './controls/number.js';
import { el } from './dom.js';
import { createPlayButton } from './play-button.js';
import { segments, toggle } from './widgets.js';

/** The strip under the picture. It holds only the controls that bear on this view of this field. */
export function createViewOptions(store: Store): HTMLElement {
  const slider = (label: string, key: 'displacement' | 'z' | 'w' | 'phase', min: number, max: number) => {
    const change = (value: unknown) => typeof value === 'number' && store.setView({ [key]: value });
    const control = numberControl(label, { min, max, step: 0.001 }, change);
    return { key, control, element: el('div', { class: 'inline' }, el('span', {}, label), control.element) };
  };
  const displacement = slider('Displacement', 'displacement', -MOST_DISPLACEMENT, MOST_DISPLACEMENT);
  const times = [slider('Slice', 'z', 0, 1), slider('Slice w', 'w', 0, 1), slider('Phase', 'phase', 0, 1)];
  const borders = toggle('Borders', (on) => store.setView({ borders: on }));
  const normalMap = toggle('Normal map', (on) => store.setView({ normalMap: on }));
  const channel = segments<View['channel']>('Channel', (chosen) => store.setView({ channel: chosen }));
  const time = el('div', { class: 'time' }, ...times.map(({ element }) => element), createPlayButton(store));

  store.watch(
    (state) => [state.view, state.good, state.map, shownField(state)],
    (state) => {
      const { view } = state;
      const facts = factsOf(shownField(state));
      const lit = isLit(view.mode);
      const channels = CHANNELS.slice(0, facts.channels > 1 ? facts.channels + 1 : 1);
      if (!channels.includes(view.channel)) return store.setView({ channel: 'rgb' });

      for (const { key, control } of [displacement, ...times]) control.show(view[key]);
      borders.show(view.borders);
      normalMap.show(view.normalMap);
      channel.show(
        view.channel,
        channels.map((value) => ({ value, label: value.toUpperCase() })),
      );

      borders.element.hidden = lit || view.mode === 'tile';
      channel.element.hidden = lit || channels.length < 2;
      const { height, normal } = lit ? castOf(state) : ({} as Cast);
      // The ground is flat, so there the displacement only sets the slopes of a height that has no normal map.
      displacement.element.hidden = !height || (view.mode === 'ground' && !!normal);
      normalMap.element.hidden = !normal || view.mode === 'ground';
      times[0].element.hidden = facts.dimensions < 3;
      times[1].element.hidden = facts.dimensions < 4;
      times[2].element.hidden = timeAxis(facts) !== 'phase';
      time.hidden = !timeAxis(facts);
    },
  );

  const controls = [borders, channel, displacement, normalMap];
  return el('div', { class: 'view-options' }, ...controls.map(({ element }) => element), time);
}
