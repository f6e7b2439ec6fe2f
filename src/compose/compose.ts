import { fail } from '../error.js';
import { vectorType } from '../glsl/terms.js';
import type { Field } from '../graph/field.js';
import { boolean } from '../graph/options.js';
import { resolveAll } from '../graph/resolve.js';
import { checkKeys } from '../graph/suggest.js';
import { fragmentShader, VERTEX_SHADER } from './program.js';
import { type ComposedCode, createWriter, WRITER_OPTIONS, type WriterOptions } from './writer.js';

export type { Uniform } from './uniforms.js';

export interface ComposeOptions extends WriterOptions {
  /** Also declares `float name(vec2 p, out vec2 gradient)`. For scalar fields. */
  readonly gradient?: boolean;
}

export interface Shader extends ComposedCode {
  readonly channels: number;
  /**
   * Draws the field in UV space, filtered if `filter` is set. Set `u_resolution` to the viewport's size, and `u_slice` to z and w. If a
   * parameter's uniform has one of those names, the shader's own is called `nt_resolution` or `nt_slice`.
   */
  readonly fragmentShader: string;
  /** Covers the viewport when three vertices are drawn. It needs no buffer. */
  readonly vertexShader: string;
}

/** Writes a field as a GLSL ES 3.00 function. */
export function compose(field: Field, options: ComposeOptions = {}): Shader {
  checkKeys(options, [...WRITER_OPTIONS, 'gradient']);
  const { graph, dimensions, versions, finish } = createWriter(
    (params) => resolveAll({ '': field }, params, ''),
    options,
  );
  const channels = graph.roots[''].facts.ranges.length;
  const wantsGradient = boolean(false).parse(options.gradient ?? false, 'gradient');
  if (wantsGradient && channels > 1)
    fail('gradient', `this field has ${channels} channels; compose a scalar one`);

  const returnType = `highp ${vectorType(channels)}`;
  for (const { roots, declare } of versions) {
    const root = roots[''];
    declare(returnType, [], (emitter, frame, body) =>
      body.statement(`return ${emitter.value(root, frame)};`),
    );
    if (!wantsGradient) continue;
    declare(returnType, [`out highp ${vectorType(dimensions)} gradient`], (emitter, frame, body) => {
      const { value, gradient } = emitter.withGradient(root, frame);
      body.statement(`gradient = ${gradient};`);
      body.statement(`return ${value};`);
    });
  }
  const code = finish();
  return {
    ...code,
    channels,
    fragmentShader: fragmentShader(code, channels, !!options.filter),
    vertexShader: VERTEX_SHADER,
  };
}
