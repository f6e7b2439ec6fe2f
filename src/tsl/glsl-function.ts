import type { IUniform } from 'three';
import { Node, type NodeBuilder } from 'three/webgpu';
import type { ComposedCode } from '../compose/writer.js';
import { translate } from '../wgsl/translate/translate.js';
import { isFragment } from './stages.js';
import { uniformNode } from './uniform-nodes.js';

/** The name of the function that the node calls. */
export const ENTRY = 'noisetile_entry';

/** GLSL that declares `ENTRY`. All its names but those of chunks start with `noisetile_`. */
export interface GlslSource
  extends Pick<ComposedCode, 'glsl' | 'uniforms'>, Partial<Pick<ComposedCode, 'nodeAt'>> {
  readonly values: Readonly<Record<string, IUniform>>;
}

/** Only a fragment shader has pixels, and so derivatives. */
export type SourceFor = (hasPixels: boolean) => GlslSource;

/** The part of three.js's builder that its types leave out. */
interface Builder extends NodeBuilder {
  getCodeFromNode(node: Node, type: string): { readonly name: string; code: string };
}

/** A GLSL function that nodes can call on either back end of `WebGPURenderer`. For WebGPU it is translated. */
export function glslFunction<Type extends string>(
  returns: Type,
  parameters: readonly string[],
  sourceFor: SourceFor,
): (...args: Node[]) => Node<Type> {
  const declaration = new Declaration(sourceFor);
  return (...args) => new Call(returns, declaration, parameters, args) as Node as Node<Type>;
}

/** The code for one kind of stage, and the nodes of its uniforms. */
interface Variant {
  readonly source: GlslSource;
  readonly uniforms: ReadonlyMap<string, Node>;
  wgsl?: string;
}

/** Adds the function to a shader, once for each stage. */
class Declaration extends Node {
  readonly #sourceFor: SourceFor;
  readonly #variants = new Map<boolean, Variant>();

  constructor(sourceFor: SourceFor) {
    super('code');
    this.#sourceFor = sourceFor;
  }

  /** Returns the name to call. */
  addTo(builder: Builder): string {
    const variant = this.#variant(isFragment(builder));
    const names = new Map<string, string>();
    for (const [id, node] of variant.uniforms) {
      const { type } = variant.source.uniforms[id];
      names.set(id, node.build(builder, type === 'sampler2D' ? 'texture' : type) as string);
      if (type === 'sampler2D') names.set(`${id}_sampler`, node.build(builder, 'sampler') as string);
    }

    // three.js numbers the pieces of code in a shader. That number keeps the names of two fields apart.
    const piece = builder.getCodeFromNode(this, 'code');
    const rename = (code: string) =>
      code.replace(/\bnoisetile(_\w+)/g, (id, rest) => names.get(id) ?? piece.name + rest);
    piece.code = rename(
      'isWebGPUBackend' in builder.renderer.backend
        ? (variant.wgsl ??= toWgsl(variant.source))
        : variant.source.glsl.replace(/^uniform \w+ \w+ noisetile_\w+;$/gm, ''),
    );
    return rename(ENTRY);
  }

  #variant(hasPixels: boolean): Variant {
    if (!this.#variants.has(hasPixels)) {
      const source = this.#sourceFor(hasPixels);
      const uniforms = Object.entries(source.uniforms).map(
        ([id, { type }]) => [id, uniformNode(type, source.values[id])] as const,
      );
      this.#variants.set(hasPixels, { source, uniforms: new Map(uniforms) });
    }
    return this.#variants.get(hasPixels)!;
  }
}

class Call extends Node {
  constructor(
    returns: string,
    private readonly declaration: Declaration,
    private readonly parameters: readonly string[],
    private readonly args: readonly Node[],
  ) {
    super(returns);
  }

  override generate(builder: NodeBuilder): string {
    const name = this.declaration.addTo(builder as Builder);
    return `${name}( ${this.args.map((arg, i) => arg.build(builder, this.parameters[i])).join(', ')} )`;
  }
}

function toWgsl({ glsl, uniforms, nodeAt = () => '' }: GlslSource): string {
  return translate(glsl, {
    owner: ENTRY,
    exportOf: ({ name }) => (name === ENTRY ? { name } : undefined),
    uniform: (id) => (id in uniforms ? { code: id, sampler: () => `${id}_sampler` } : undefined),
    nodeAt,
  });
}
