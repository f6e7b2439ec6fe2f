import { fail } from '../error.js';
import type { Range } from '../image/image.js';
import type { CpuScopeOf } from './cpu-scope.js';
import type { Facts } from './facts.js';
import type { Field } from './field.js';
import type { FilteredOf, FilterScopeOf } from './filter-scope.js';
import type { GlslResult, GlslScopeOf } from './glsl-scope.js';
import type { Options, Terms, Values } from './option-types.js';

/** What a node's `glsl` works with. */
export type GlslScope = GlslScopeOf<GraphNode>;
/** What a node's `sample` works with. */
export type CpuScope = CpuScopeOf<GraphNode>;
/** What a node's `filter` works with. */
export type FilterScope<O extends Options = Options> = FilterScopeOf<GraphNode, Terms<O>>;
/** What a node's `filter` returns. */
export type Filtered = FilteredOf<GraphNode>;

/** Where a node stands while it is described. */
export interface Place {
  /** The path of one of the node's options, for errors and seams. */
  at(option: string): string;
  /** Whether an option holds a `param`, so that it may take any value later. */
  isLive(option: string): boolean;
}

/** Everything that defines a node: its options, its rules, its GLSL and its CPU reference. */
export interface NodeKind<O extends Options = Options> {
  readonly type: string;
  readonly options: O;
  /** It samples its inputs at other points than its own, so the `cost` that it states includes theirs. */
  readonly moves?: boolean;
  /** Work of a node that `moves`, left out of its `cost`: all nodes at one point that give the same key do it once. */
  shares?(options: Values<O>): [key: string, cost: number][];
  /** Whether the point at which a node that `moves` samples an input can jump while its own point does not. */
  jumps?(options: Values<O>): boolean;
  /** Checks the options against each other, and states the range and period rules. */
  describe(options: Values<O>, place: Place): Partial<Facts>;
  /** Returns an expression for the value, after any statements that it needs. */
  glsl(options: Terms<O>, g: GlslScope): string | GlslResult;
  /** The CPU reference: returns a step that reads `s.p` and its inputs, and writes `s.out`. */
  sample(options: Values<O>, s: CpuScope): () => void;
  /** Whether only the GPU can evaluate it, so that it cannot be measured for filtering. */
  needsGpu?(options: Values<O>): boolean;
  /** Its mean and variance over a pixel; `src/filter/rules/` has the usual rules. Without a result it is left unfiltered. */
  filter?(options: NoInfer<Values<O>>, f: NoInfer<FilterScope<O>>): Filtered | undefined;
}

/** A kind as the registry lists it, with what the docs, the playground and the tests need. */
export interface NodeType<O extends Options = Options> {
  readonly kind: NodeKind<O>;
  readonly group:
    'noise' | 'fractal' | 'pattern' | 'image' | 'domain' | 'math' | 'color' | 'derivative' | 'custom';
  /** One sentence for the reference and the playground. */
  readonly summary: string;
  /** Fields with this node at the root. The first is pictured; the sweeps vary every option of each. */
  examples(): readonly Field[];
  /** The same function as `kind.sample`. */
  sample(options: Values<O>, s: CpuScope): () => void;
}

/** A checked node. Equal subgraphs are the same object. */
export interface GraphNode {
  readonly id: number;
  /** Where it first occurs in the field. */
  readonly path: string;
  readonly kind: NodeKind;
  /** With defaults filled in, parameters bound and inputs resolved. */
  readonly options: Readonly<Record<string, unknown>>;
  /** The options that hold parameters, as they were written. */
  readonly live: Readonly<Record<string, unknown>>;
  readonly facts: Facts;
  /** Its ranges with every parameter at its default. GLSL may depend on these, not on `facts.ranges`. */
  readonly declared: readonly Range[];
  /** Filtering made it to pass on a value in another node's place. It has that node's facts, and none of its code. */
  readonly standsIn?: boolean;
}

/** A checked field. */
export interface Graph extends Omit<SharedGraph, 'roots'> {
  readonly root: GraphNode;
}

/** Several checked fields, which have their equal subgraphs in common. */
export interface SharedGraph {
  readonly roots: Readonly<Record<string, GraphNode>>;
  /** Inputs come before the nodes that use them; `id` is the index. */
  readonly nodes: readonly GraphNode[];
  readonly params: ReadonlyMap<string, GraphParam>;
}

export interface GraphParam {
  readonly type: 'uint' | 'float' | 'vec2' | 'vec3' | 'vec4';
  readonly default: number | readonly number[];
  readonly value: number | readonly number[];
  /** It drives an option that cannot be a uniform, so its value is written into every option that it drives. */
  readonly builtIn: boolean;
}

/** Types a kind's functions from its options. An internal kind that is only ever drawn may leave out `sample`. */
export function nodeKind<O extends Options>(
  kind: Omit<NodeKind<O>, 'sample'> & Partial<Pick<NodeKind<O>, 'sample'>>,
): NodeKind<O> {
  return {
    sample: (_, { path }) => fail(path, `${kind.type} has no CPU reference; bake it on the GPU`),
    ...kind,
  };
}

/** Makes a kind's entry for the registry. Mark the call as pure, so that apps do not ship its examples. */
export function nodeType<O extends Options>(entry: Omit<NodeType<O>, 'sample'>): NodeType<O> {
  return { ...entry, sample: entry.kind.sample };
}
