import { fail } from '../error.js';
import { vectorType } from '../glsl/terms.js';
import type { Field } from '../graph/field.js';
import type { Graph } from '../graph/kind.js';
import { boolean } from '../graph/options.js';
import { resolve } from '../graph/resolve.js';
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
   * Draws the field in UV space. Set `u_resolution` to the viewport's size, and `u_slice` to z and w. If a
   * parameter's uniform has one of those names, the shader's own is called `nt_resolution` or `nt_slice`.
   */
  readonly fragmentShader: string;
  /** Covers the viewport when three vertices are drawn. It needs no buffer. */
  readonly vertexShader: string;
}

/** Writes a field as a GLSL ES 3.00 function. */
export function compose(field: Field, options: ComposeOptions = {}): Shader {
  checkKeys(options, [...WRITER_OPTIONS, 'gradient']);
  return composeGraph(field, resolve(field, options.params), options);
}

/** Composes a field from its graph, or from a copy of that in which a fast path stands in for some nodes. */
export function composeGraph(field: Field, graph: Graph, options: ComposeOptions = {}): Shader {
  const { name, dimensions, declare, finish } = createWriter((params) => {
    const current = params === options.params ? graph : resolve(field, params);
    return { ...current, roots: { '': current.root } };
  }, options);
  const { root } = graph;
  const channels = root.facts.ranges.length;
  const wantsGradient = boolean(false).parse(options.gradient ?? false, 'gradient');
  if (wantsGradient && channels > 1)
    fail('gradient', `this field has ${channels} channels; compose a scalar one`);

  const point = `highp ${vectorType(dimensions)}`;
  const head = `highp ${vectorType(channels)} ${name}(${point} p`;
  declare(`${head})`, (emitter, frame, body) => body.statement(`return ${emitter.value(root, frame)};`));
  if (wantsGradient) {
    declare(`${head}, out ${point} gradient)`, (emitter, frame, body) => {
      const { value, gradient } = emitter.withGradient(root, frame);
      body.statement(`gradient = ${gradient};`);
      body.statement(`return ${value};`);
    });
  }
  const code = finish();
  return { ...code, channels, fragmentShader: fragmentShader(code, channels), vertexShader: VERTEX_SHADER };
}
