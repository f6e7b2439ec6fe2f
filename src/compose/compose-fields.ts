import { filterMap } from '../filter/roughness.js';
import { vectorType } from '../glsl/terms.js';
import type { Field } from '../graph/field.js';
import { resolveAll } from '../graph/resolve.js';
import { type ComposedCode, createWriter, type WriterOptions } from './writer.js';

export interface MaterialShader extends ComposedCode {
  /** The function's `out` arguments, in their order. */
  readonly maps: readonly { readonly name: string; readonly channels: number }[];
}

/**
 * Writes several fields as one function with an `out` argument for each. They are not the members of a struct,
 * because some Adreno drivers drop `highp` there.
 */
export function composeFields(
  fields: Readonly<Record<string, Field>>,
  options: WriterOptions = {},
): MaterialShader {
  const { graph, versions, finish } = createWriter(
    (params) => resolveAll(fields, params),
    options,
    filterMap,
  );
  const outputs = Object.entries(graph.roots).map(([map, root], index) => ({
    name: map,
    channels: root.facts.ranges.length,
    // No local variable, uniform or keyword has a name like these.
    id: /^[a-z][a-z\d]*$/i.test(map) ? `${map}Out` : `out${index}Map`,
  }));
  const list = outputs.map(({ id, channels }) => `out highp ${vectorType(channels)} ${id}`);
  for (const { roots, declare } of versions) {
    declare('void', list, (emitter, frame, body) => {
      for (const { id, name } of outputs) body.statement(`${id} = ${emitter.value(roots[name], frame)};`);
    });
  }
  return { ...finish(), maps: outputs.map(({ name, channels }) => ({ name, channels })) };
}
