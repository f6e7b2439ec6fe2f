import { param, type Field, type Option } from 'noisetile';
import { factsOf, isValid } from '../model/design.js';
import { withImages } from '../model/images.js';
import { finish } from '../model/material.js';
import { goodNode, phaseOf, type State } from '../model/state.js';
import { rewriter, typeOf, withOption } from '../model/tree.js';
import type { Part } from './cast.js';

/** What the names of the preview's own parameters start with. */
const OWN = 'playground';

/**
 * A field ready for dragging. The seed, the phase and the live options of the selected node become parameters, so
 * that the shader keeps its shape even at values such as 0 and 1, which the composer would fold away.
 */
export function liveField(part: Part, state: State): Field {
  return withImages({
    type: 'variant',
    source: state.panel === 'nodes' ? withSelectionLive(part, state) : part.field,
    seed: param(`${OWN}Seed`, state.good.seed),
    phase: factsOf(part.field).turns ? param(`${OWN}Phase`, phaseOf(part.field, state.view)) : 0,
  });
}

function withSelectionLive({ map, field }: Part, state: State): Field {
  const selected = goodNode(state);
  const given = map === undefined ? field : state.good.maps[map];
  const live = rewriter((node, original) => (original === selected ? lifted(node) : node))(given);
  if (live === given || !isValid(live)) return field;
  return map === undefined ? live : finish(state.good, map, live, (name) => name.startsWith(OWN));
}

/** Angles cannot be parameters. A thousandth of a degree, which no eye sees, keeps their sines from 0 and 1. */
const ANGLES = ['rotate', 'axialShift'];
const HAIR = 0.001;

const lifts = new WeakMap<Field, Field>();

/** Makes options live, except where that would widen the declared range and so change the picture. */
function lifted(node: Field): Field {
  if (lifts.has(node)) return lifts.get(node) as Field;
  const rangesOf = (field: Field) => isValid(field) && String(factsOf(field).ranges);
  let result = node;
  Object.entries(typeOf(node)?.kind.options ?? {}).forEach(([key, option], index) => {
    const loose = loosened(key, option, node[key] ?? option.default, `${OWN}${index}`);
    if (loose === undefined) return;
    const next = withOption(result, key, loose);
    if (rangesOf(next) === rangesOf(node)) result = next;
  });
  lifts.set(node, result);
  return result;
}

/** An option's value in a form that is never folded, if it has one. Constant inputs and ranges take parameters too. */
function loosened(key: string, option: Option, value: unknown, name: string): unknown {
  if (Array.isArray(value)) {
    const items = value.map(
      (item, i) => typeof item === 'number' && loosened(key, option, item, `${name}x${i}`),
    );
    return items.every(Boolean) ? items : undefined;
  }
  if (typeof value !== 'number') return undefined;
  if (ANGLES.includes(key)) return value - Math.sign(value || 1) * HAIR;
  return option.live || option.kind === 'field' ? param(name, value) : undefined;
}
