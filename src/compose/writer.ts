import { fail } from '../error.js';
import { filterRoots, type GraphAt, type MeanOf } from '../filter/roots.js';
import type { Chunk } from '../glsl/chunk.js';
import { vectorType } from '../glsl/terms.js';
import type { Footprint } from '../graph/context.js';
import type { ParamValue, ParamValues } from '../graph/field.js';
import type { GlslFrame, TextureInput } from '../graph/glsl-scope.js';
import type { GraphParam, SharedGraph } from '../graph/kind.js';
import { boolean, choice } from '../graph/options.js';
import { createBody, type Body } from './body.js';
import { createEmitter, type Shared } from './emit.js';
import { include, type SourceLine } from './includes.js';
import { checkName, isReservedInGlsl, uniformName } from './names.js';
import {
  checkBuiltIn,
  paramTerms,
  paramUniforms,
  type ParamUniform,
  type SeedType,
  type Uniform,
} from './uniforms.js';

/** The options of everything that composes. */
export interface WriterOptions {
  /** The function's name. Default `'field'`, and for a material `'material'`. */
  readonly name?: string;
  /** False overrides every image's `mipmaps`, as a vertex shader needs. Default true. */
  readonly mipmaps?: boolean;
  /** The values to build in for parameters that drive counts, and the first values of the others' uniforms. */
  readonly params?: ParamValues<ParamValue>;
  /** The type of a live seed's uniform. Use `'int'` with a host that cannot set a `uint`, such as p5.js. Default `'uint'`. */
  readonly seedType?: SeedType;
  /** Also declares `nameFiltered(p, float footprint)`: the mean over a pixel that is `footprint` UV units wide. */
  readonly filter?: boolean;
}

export const WRITER_OPTIONS = ['name', 'mipmaps', 'params', 'seedType', 'filter'];

/** GLSL for an app's shader, and what the app must set for it. */
export interface ComposedCode {
  readonly name: string;
  readonly dimensions: number;
  /** Declares the function, its uniforms and the chunks that it needs. No `#version`, no `main`. */
  readonly glsl: string;
  /** By GLSL name, with their defaults. GLSL has no defaults of its own, so the app must set them all. */
  readonly uniforms: Readonly<Record<string, Uniform>>;
  /** The values of the parameters' uniforms by GLSL name, checked, and filled up with the defaults. */
  uniformValues(params?: ParamValues<ParamValue>): Record<string, GraphParam['value']>;
  /** The path of the node that a line of `glsl` came from, counting from 1. The root's path is empty. */
  nodeAt(line: number): string | undefined;
}

/** Writes the statements of one function. `frame` is its argument `p`. */
export type WriteBody = (emitter: ReturnType<typeof createEmitter>, frame: GlslFrame, body: Body) => void;

/** The plain or the filtered version of a graph. */
export interface Version {
  readonly roots: SharedGraph['roots'];
  /** Adds a function. Its arguments are the point `p`, the footprint if it is filtered, and then `outputs`. */
  declare(returnType: string, outputs: readonly string[], write: WriteBody): void;
}

/** A macro, so that it suits a point of any dimension, and so that a vertex shader still compiles. */
const SCREEN_FOOTPRINT: Chunk = {
  name: 'nt_footprint',
  code: '#define nt_footprint(p) max(length(dFdx(p)), length(dFdy(p)))',
};

/** Collects functions of one graph, with the chunks and uniforms that they need. `graphAt` resolves it for values of its parameters. */
export function createWriter(graphAt: GraphAt, options: WriterOptions, meanOf?: MeanOf) {
  const name = checkName(options.name ?? 'field');
  const seedType = choice(['uint', 'int']).parse(options.seedType ?? 'uint', 'seedType') as SeedType;
  const graph = graphAt(options.params);
  const composedWith = structuredClone(options.params);
  // A bare constant counts as 2D.
  const dimensions = Math.max(...Object.values(graph.roots).map(({ facts }) => facts.dimensions)) || 2;

  const uniforms: Record<string, Uniform> = paramUniforms(graph, name, seedType);
  const textures: TextureInput[] = [];
  const includes = new Map<string, SourceLine[]>();
  const functions: SourceLine[] = [];
  let body: Body;
  const shared: Shared = {
    mipmaps: boolean(true).parse(options.mipmaps ?? true, 'mipmaps') as boolean,
    uniform(given) {
      const id = uniformName(name, given.param);
      return paramTerms(id, uniforms[id] as ParamUniform, given);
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

  function version(roots: SharedGraph['roots'], footprint?: Footprint): Version {
    const head = footprint ? `${name}Filtered` : name;
    const inputs = [`highp ${vectorType(dimensions)} p`, ...(footprint ? ['highp float footprint'] : [])];
    const frame = { point: 'p', zoom: 1, dimensions, context: { scale: 1, seed: 0, phase: 0, footprint } };
    return {
      roots,
      declare(returnType, outputs, write) {
        body = createBody();
        write(createEmitter(body, shared), frame, body);
        const signature = `${returnType} ${head}(${[...inputs, ...outputs].join(', ')})`;
        functions.push([`${signature} {`, ''], ...body.lines, ['}', ''], ['']);
      },
    };
  }

  const versions = [version(graph.roots)];
  if (boolean(false).parse(options.filter ?? false, 'filter')) {
    include(includes, SCREEN_FOOTPRINT, 'weft', '');
    versions.push(version(filterRoots(graph, graphAt, meanOf), { width: 'footprint', zoom: 1 }));
  }

  function finish(): ComposedCode {
    const chunks = [...includes.values()].flat();
    checkUniformNames(Object.keys(uniforms), name, chunks);
    const declarations = Object.entries(uniforms).map(([id, { type }]): SourceLine => [
      `uniform highp ${type} ${id};`,
    ]);
    const lines = [...chunks, ...declarations, ...functions];
    return {
      name,
      dimensions,
      glsl: lines.map(([text]) => text).join('\n'),
      uniforms,
      uniformValues(params) {
        const current = graphAt(composedWith ? { ...composedWith, ...params } : params);
        checkBuiltIn(graph, current);
        return Object.fromEntries(
          Object.entries(paramUniforms(current, name, seedType)).map(([id, { value }]) => [id, value]),
        );
      },
      nodeAt: (line) => lines[line - 1]?.[1],
    };
  }

  return { graph, dimensions, versions, finish };
}

/** A uniform joins the function's name and a parameter's, which together may spell a name that is taken. */
function checkUniformNames(ids: readonly string[], name: string, chunks: readonly SourceLine[]): void {
  const declared = chunks.flatMap(([text]) => text.match(/\b(nt|NT)_\w+/g) ?? []);
  const taken = [...declared, 'nt_color', 'nt_point'];
  const clash = ids.find((id) => isReservedInGlsl(id) || taken.includes(id));
  if (clash)
    fail(
      'name',
      `"${name}" gives a uniform the name ${clash}, which is taken; use another, such as "clouds"`,
    );
}
