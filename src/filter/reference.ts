import type { Field, ParamValue, ParamValues } from '../graph/field.js';
import { number } from '../graph/options.js';
import { resolveAll } from '../graph/resolve.js';
import { buildTape, type Tape } from '../reference/tape.js';
import { FAR_FOOTPRINT } from './footprint.js';
import { filterRoots } from './roots.js';

/**
 * Filters a field for the CPU, as `compose` does for GLSL. Returns what builds its tape for a footprint, with the
 * gradient if that is asked for.
 */
export function filteredReference(
  field: Field,
  params?: ParamValues<ParamValue>,
): (footprint: number, options?: { readonly gradient?: boolean }) => Tape {
  const graphAt = (values?: ParamValues<ParamValue>) => resolveAll({ '': field }, values, '');
  const bound = graphAt(params);
  let measured = bound;
  const root = filterRoots(bound, (defaults) => (measured = graphAt(defaults)))[''];
  // The graph was measured at the defaults. It is private, and each derived node shares the options of the node that
  // it comes from, so the given values can now be written into it.
  for (const { id, options, live } of measured.nodes)
    for (const name of Object.keys(live)) Object.assign(options, { [name]: bound.nodes[id].options[name] });

  return (footprint, options) => {
    const width = Float64Array.of(number(0, 0, FAR_FOOTPRINT).parse(footprint, 'footprint') as number);
    return buildTape(root, { ...options, context: { footprint: { width, zoom: 1 } } });
  };
}
