import { fail } from '../error.js';
import { vectorType } from '../glsl/terms.js';
import { dimensionsOf } from '../graph/describe.js';
import type { Field, ParamValues } from '../graph/field.js';
import type { TextureInput } from '../graph/glsl-scope.js';
import type { Graph, GraphParam } from '../graph/kind.js';
import { boolean } from '../graph/options.js';
import { resolve } from '../graph/resolve.js';
import { checkKeys } from '../graph/suggest.js';
import { createBody, type Body } from './body.js';
import { createEmitter, type Shared } from './emit.js';
import { include, type SourceLine } from './includes.js';
import { checkName, uniformName } from './names.js';
import { fragmentShader, VERTEX_SHADER } from './program.js';

export interface ComposeOptions {
  /** The function's name. Default `'field'`. */
  readonly name?: string;
  /** Also declares `float name(vec2 p, out vec2 gradient)`. For scalar fields. */
  readonly gradient?: boolean;
  /** False overrides every image's `mipmaps`, as a vertex shader needs. Default true. */
  readonly mipmaps?: boolean;
}

export type Uniform =
  | { readonly type: GraphParam['type']; readonly param: string; readonly value: GraphParam['value'] }
  | ({ readonly type: 'sampler2D' } & TextureInput);

export interface Shader {
  readonly name: string;
  readonly dimensions: number;
  readonly channels: number;
  /** Declares the function, its uniforms and the chunks that it needs. No `#version`, no `main`. */
  readonly glsl: string;
  /** Draws the field in UV space. Set `u_resolution` to the viewport's size, and `u_slice` to z and w. */
  readonly fragmentShader: string;
  /** Covers the viewport when three vertices are drawn. It needs no buffer. */
  readonly vertexShader: string;
  /** By GLSL name, with their defaults. GLSL has no defaults of its own, so the app must set them all. */
  readonly uniforms: Readonly<Record<string, Uniform>>;
  /** The values of the parameters' uniforms by GLSL name, checked, and filled up with the defaults. */
  uniformValues(params?: ParamValues): Record<string, GraphParam['value']>;
  /** The path of the node that a line of `glsl` came from, counting from 1. The root's path is empty. */
  nodeAt(line: number): string | undefined;
}

/** Writes a field as a GLSL ES 3.00 function. */
export function compose(field: Field, options: ComposeOptions = {}): Shader {
  checkKeys(options, ['name', 'gradient', 'mipmaps']);
  return composeGraph(field, resolve(field), options);
}

/** Composes a field from its graph, or from a copy of that in which a fast path stands in for some nodes. */
export function composeGraph(field: Field, graph: Graph, options: ComposeOptions = {}): Shader {
  const name = checkName(options.name ?? 'field');
  const dimensions = dimensionsOf(graph);
  const channels = graph.root.facts.ranges.length;
  if (boolean(false).parse(options.gradient ?? false, 'gradient') && channels > 1) {
    fail('gradient', `this field has ${channels} channels; compose a scalar one`);
  }

  const uniforms: Record<string, Uniform> = paramUniforms(graph, name);
  const textures: TextureInput[] = [];
  const includes = new Map<string, SourceLine[]>();
  let body: Body;
  const shared: Shared = {
    mipmaps: boolean(true).parse(options.mipmaps ?? true, 'mipmaps') as boolean,
    uniform(param) {
      const id = uniformName(name, param);
      const { value } = uniforms[id];
      return Array.isArray(value)
        ? value.map((_, axis) => (value.length > 1 ? `${id}.${'xyzw'[axis]}` : id))
        : id;
    },
    use: (chunk, hash = 'weft') => include(includes, chunk, hash, body.path),
    texture(texture) {
      const known = textures.findIndex(
        (each) => each.value === texture.value && !each.mipmaps === !texture.mipmaps,
      );
      // Textures are numbered, and no parameter's name starts with a digit.
      const id = uniformName(name, `${known < 0 ? textures.push(texture) - 1 : known}`);
      uniforms[id] = { type: 'sampler2D', ...texture };
      return id;
    },
  };

  const declare = (gradient: boolean): SourceLine[] => {
    const emitter = createEmitter((body = createBody()), shared);
    const frame = { point: 'p', zoom: 1, dimensions, context: { scale: 1, seed: 0, phase: 0 } };
    const result = gradient
      ? emitter.withGradient(graph.root, frame)
      : { value: emitter.value(graph.root, frame) };
    if ('gradient' in result) body.statement(`gradient = ${result.gradient};`);
    body.statement(`return ${result.value};`);
    const point = `highp ${vectorType(dimensions)}`;
    const parameters = `${point} p${gradient ? `, out ${point} gradient` : ''}`;
    return [[`highp ${vectorType(channels)} ${name}(${parameters}) {`, ''], ...body.lines, ['}', ''], ['']];
  };
  const functions = [...declare(false), ...(options.gradient ? declare(true) : [])];

  const declarations = Object.entries(uniforms).map(([id, { type }]): SourceLine => [
    `uniform highp ${type} ${id};`,
  ]);
  const lines = [...[...includes.values()].flat(), ...declarations, ...functions];
  const glsl = lines.map(([text]) => text).join('\n');
  return {
    name,
    dimensions,
    channels,
    glsl,
    fragmentShader: fragmentShader(glsl, name, dimensions, channels),
    vertexShader: VERTEX_SHADER,
    uniforms,
    uniformValues: (params) =>
      Object.fromEntries(
        Object.entries(paramUniforms(resolve(field, params), name)).map(([id, { value }]) => [id, value]),
      ),
    nodeAt: (line) => lines[line - 1]?.[1],
  };
}

function paramUniforms({ params }: Graph, name: string) {
  return Object.fromEntries(
    [...params].map(([param, { type, value }]) => [
      uniformName(name, param),
      { type, param, value: type === 'uint' ? (value as number) >>> 0 : value },
    ]),
  );
}
