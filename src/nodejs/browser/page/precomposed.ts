/** Runs in the page: a node that stands for a field whose shader was written in Node. */
import type { Chunk } from '../../../glsl/chunk.js';
import { float } from '../../../glsl/terms.js';
import type { Facts } from '../../../graph/facts.js';
import type { TextureInput } from '../../../graph/glsl-scope.js';
import { nodeKind, type GlslScope } from '../../../graph/kind.js';
import type { Option } from '../../../graph/option-types.js';

/** GLSL text, a texture, or the phase of a loop. */
export type Argument = string | TextureInput | { readonly phase: true };

export interface Precomposed {
  /** Its function takes the point, and then `args`. */
  readonly chunk: Chunk;
  readonly args: readonly Argument[];
  readonly facts: Facts;
}

const shader: Option<Precomposed> = { kind: 'custom', doc: '', parse: (given) => given };

export const precomposedKind = nodeKind({
  type: 'precomposed',
  options: { shader },
  describe: (options) => options.shader.facts,
  glsl({ shader: { chunk, args } }, g) {
    return `${g.use(chunk)}(${[g.point(), ...args.map((arg) => expression(arg, g))].join(', ')})`;
  },
});

function expression(arg: Argument, g: GlslScope): string {
  if (typeof arg === 'string') return arg;
  return 'phase' in arg ? float(g.context.phase) : g.texture(arg);
}
