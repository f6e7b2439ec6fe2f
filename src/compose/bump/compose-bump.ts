import { vectorType } from '../../glsl/terms.js';
import type { Field } from '../../graph/field.js';
import { resolveAll } from '../../graph/resolve.js';
import { type ComposedCode, createWriter, type WriterOptions } from '../writer.js';
import { planTangents } from './plan.js';
import { split } from './split.js';

/**
 * Writes a scalar field as `float name(p, out gradient)`, or with `filter` as `nameFiltered(p, footprint, out gradient)`.
 *
 * Like `compose`, it takes central differences of a field that is not analytic. But each analytic noise in the field is
 * evaluated only at `p`, and the differences read its tangent plane. That applies the chain rule to every node above
 * the noise with no formula for its derivative, and a hard step keeps its bevel.
 *
 * The gradient is close to that of `compose` and not equal to it, so this serves live shading and never a bake.
 */
export function composeBump(height: Field, options: WriterOptions = {}): ComposedCode {
  const { dimensions, versions, finish } = createWriter(
    (params) => resolveAll({ '': height }, params, ''),
    options,
  );
  const { roots, declare } = versions[versions.length - 1];
  declare('highp float', [`out highp ${vectorType(dimensions)} gradient`], (emitter, frame, body) => {
    let root = roots[''];
    if (!root.facts.analytic) {
      const { centre, nearby } = split(root, planTangents(root));
      emitter.value(centre, frame);
      root = nearby;
    }
    const { value, gradient } = emitter.withGradient(root, frame);
    body.statement(`gradient = ${gradient};`);
    body.statement(`return ${value};`);
  });
  return finish();
}
