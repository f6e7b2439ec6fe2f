import type { Plan } from '../../bake/plan.js';
import { compose, type Shader, type Uniform } from '../../compose/compose.js';
import { NoisetileError } from '../../error.js';
import type { Field, ParamValue, ParamValues } from '../../graph/field.js';
import type { Graph } from '../../graph/kind.js';
import { resolve } from '../../graph/resolve.js';
import { uint, vector } from '../../glsl/terms.js';
import { nodeTypeOf } from '../../nodes/registry.js';
import { type Argument, type Precomposed, precomposedKind } from './page/precomposed.js';

/** A field that the page can bake. */
export interface PortableField {
  readonly field: Field;
  readonly params?: ParamValues<ParamValue>;
  /** Gives an error from the page the path that it has in the original field. */
  restore(error: unknown): unknown;
}

/** A page or another thread knows only the library's own nodes. */
export function isPortable({ nodes }: Pick<Graph, 'nodes'>): boolean {
  return nodes.every(({ kind }) => nodeTypeOf(kind.type).group !== 'custom');
}

/** A field with custom nodes goes to the page as a finished shader. */
export function portableField(
  field: Field,
  params: ParamValues<ParamValue> | undefined,
  plan: Plan,
): PortableField {
  const graph = resolve(field, params);
  if (isPortable(graph)) return { field, params, restore: (error) => error };

  const shader = compose(plan.field, { name: 'precomposed', mipmaps: false });
  const values = shader.uniformValues(params);
  const argumentOf = ([id, uniform]: [string, Uniform]): Argument => {
    if (uniform.type === 'sampler2D') return uniform;
    // The one parameter that the plan adds is the phase of its loop.
    if (!graph.params.has(uniform.param)) return { phase: true };
    return uniform.type === 'uint' ? uint(values[id] as number) : vector([values[id]].flat());
  };
  const precomposed: Precomposed = {
    chunk: { name: shader.name, code: uniformsAsArguments(shader) },
    args: Object.entries(shader.uniforms).map(argumentOf),
    facts: { ...graph.root.facts, dimensions: shader.dimensions },
  };
  return {
    field: { type: precomposedKind.type, shader: precomposed },
    restore: (error) => atNode(error, shader, plan.field !== field),
  };
}

/** The shader's GLSL, its function taking each uniform as a further argument. */
function uniformsAsArguments({ glsl, name, uniforms }: Shader): string {
  const declarations = Object.entries(uniforms).map(([id, { type }]) => `highp ${type} ${id}`);
  return declarations
    .reduce((code, declaration) => code.replace(`uniform ${declaration};`, ''), glsl)
    .replace(new RegExp(` ${name}\\([^)]*`), (head) => [head, ...declarations].join(', '));
}

/** Finds the node of a compile error from the line that its listing marks. */
function atNode(error: unknown, { glsl, nodeAt }: Shader, inVariant: boolean): unknown {
  if (!(error instanceof NoisetileError)) return error;
  const marked = /^> *\d+ \| (.*)/m.exec(error.problem)?.[1];
  const path = marked && nodeAt(glsl.split('\n').indexOf(marked) + 1);
  return path ? new NoisetileError(inVariant ? path.replace(/^source\.?/, '') : path, error.problem) : error;
}
