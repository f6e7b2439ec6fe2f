import { stringifyRecipe } from 'noisetile';
import { materialFileOf } from '../../model/code.js';
import { seeded, unseeded, type Design } from '../../model/design.js';
import { setMap } from '../../model/edits.js';
import { withImageFacts } from '../../model/images.js';
import { definitionOf } from '../../model/material.js';
import { draftOf } from '../../model/read-recipe.js';
import type { State } from '../../model/state.js';
import type { Store } from '../../model/store.js';
import { el, say } from '../dom.js';
import { messageOf } from '../text.js';

/**
 * The material's file, or the recipe of the open plain field. Typing applies as soon as the text is valid; until then
 * the text and the picture stay.
 */
export function createJsonView(store: Store): HTMLElement {
  const message = el('p', { id: 'json-error', class: 'error', role: 'alert', hidden: true });
  const text = el('textarea', {
    'aria-label': 'Recipe as JSON',
    'aria-describedby': message.id,
    spellcheck: 'false',
    autocapitalize: 'off',
    wrap: 'off',
  });
  /** Text that is not valid yet, for as long as its subject is not edited in another way. */
  const drafts = new WeakMap<object, { text: string; error: string }>();
  let typing = false;

  function complain(error?: string): void {
    say(message, error);
    text.ariaInvalid = String(!!error);
  }

  text.addEventListener('input', () => {
    const subject = subjectOf(store.state);
    drafts.delete(subject);
    try {
      typing = true;
      store.edit(typedDesign(text.value, store.state), { gesture: `json ${store.state.map}` });
      complain(problemOf(store.state));
    } catch (error) {
      drafts.set(subject, { text: text.value, error: messageOf(error) });
      complain(messageOf(error));
    } finally {
      typing = false;
    }
  });

  store.watch(
    (state) => [subjectOf(state), state.design.seed, state.images, state.panel],
    (state) => {
      if (typing || state.panel !== 'json') return;
      const draft = drafts.get(subjectOf(state));
      text.value = draft?.text ?? textOf(state);
      complain(draft?.error ?? problemOf(state));
    },
  );
  return el('div', { class: 'json-view' }, text, message);
}

/** What the text stands for. */
function subjectOf({ design, map }: State): object {
  return design.isMaterial ? design : design.maps[map];
}

/** A material takes the place of the design, and one field that of the open map. */
function typedDesign(text: string, { design, map }: State): Design {
  const recipe = draftOf(text).check();
  if ('design' in recipe) return recipe.design;
  const { source, seed } = unseeded(recipe.field);
  return { ...setMap(design, map, source), seed };
}

function problemOf({ problem }: State): string | undefined {
  return problem && `${[problem.map, problem.path].filter(Boolean).join(' › ')}: ${problem.text}`;
}

/** An invalid design is shown too, though with nothing shared, so that it can be mended here. */
function textOf({ design, map }: State): string {
  const field = withImageFacts(seeded(design.maps[map], design.seed));
  try {
    return design.isMaterial ? materialFileOf(design) : stringifyRecipe(field);
  } catch {
    if (!design.isMaterial) return JSON.stringify({ version: 1, field }, null, 2);
    const { params: _order, ...definition } = definitionOf(design);
    return JSON.stringify({ version: 2, ...definition }, null, 2);
  }
}
