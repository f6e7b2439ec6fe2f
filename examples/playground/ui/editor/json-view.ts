import { parseRecipe, RECIPE_VERSION, stringifyRecipe } from 'noisetile';
import { seeded, unseeded } from '../../model/design.js';
import { setMap } from '../../model/edits.js';
import type { State } from '../../model/state.js';
import type { Store } from '../../model/store.js';
import { el, say } from '../dom.js';
import { messageOf } from '../text.js';

/** The open map as a recipe. Typing applies as soon as the text is valid; until then the text and the picture stay. */
export function createJsonView(store: Store): HTMLElement {
  const message = el('p', { id: 'json-error', class: 'error', role: 'alert', hidden: true });
  const text = el('textarea', {
    'aria-label': 'Recipe as JSON',
    'aria-describedby': message.id,
    spellcheck: 'false',
    autocapitalize: 'off',
    wrap: 'off',
  });
  /** Text that is not valid yet, for as long as its map is not edited in another way. */
  const drafts = new WeakMap<object, { text: string; error: string }>();
  let typing = false;

  function complain(error?: string): void {
    say(message, error);
    text.ariaInvalid = String(!!error);
  }

  text.addEventListener('input', () => {
    const { design, map } = store.state;
    drafts.delete(design.maps[map]);
    try {
      const { source, seed } = unseeded(parseRecipe(text.value));
      typing = true;
      store.edit({ seed, maps: setMap(design.maps, map, source) }, { gesture: `json ${map}` });
      complain(problemOf(store.state));
    } catch (error) {
      drafts.set(design.maps[map], { text: text.value, error: messageOf(error) });
      complain(messageOf(error));
    } finally {
      typing = false;
    }
  });

  store.watch(
    ({ design, map, images }) => [design.maps[map], design.seed, images],
    (state) => {
      if (typing) return;
      const draft = drafts.get(state.design.maps[state.map]);
      text.value = draft?.text ?? recipeOf(state);
      complain(draft?.error ?? problemOf(state));
    },
  );
  return el('div', { class: 'json-view' }, text, message);
}

function problemOf({ problem }: State): string | undefined {
  return problem && `${[problem.map, problem.path].filter(Boolean).join(' › ')}: ${problem.text}`;
}

/** An invalid design is shown too, so that it can be mended here. */
function recipeOf({ design, map }: State): string {
  const field = seeded(design.maps[map], design.seed);
  try {
    return stringifyRecipe(field);
  } catch {
    return JSON.stringify({ version: RECIPE_VERSION, field }, null, 2);
  }
}
