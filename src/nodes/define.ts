import { fail, show } from '../error.js';
import type { Chunk } from '../glsl/chunk.js';
import { code, float, uint, vector } from '../glsl/terms.js';
import { builder } from '../graph/builder.js';
import type { Facts } from '../graph/facts.js';
import { isRecord, type Field } from '../graph/field.js';
import { nodeType, type NodeKind, type NodeType } from '../graph/kind.js';
import type { Given, Options } from '../graph/option-types.js';
import {
  boolean,
  choice,
  input,
  integer,
  live,
  number,
  optional,
  perAxis,
  seed,
  spread,
} from '../graph/options.js';
import { axis } from '../graph/period.js';
import { checkKeys } from '../graph/suggest.js';
import { customKinds } from '../graph/wrap-params.js';
import { hashChunks } from '../hash/chunks.js';
import { octaveNormals } from './fractal/normals.js';
import { normalMakers } from './normal-makers.js';
import { register } from './registry.js';

/** A node of your own: its options, its rules, its GLSL and its CPU reference. See docs/custom-nodes.md. */
export interface NodeDefinition<O extends Options>
  extends
    Omit<NodeKind<O>, 'shares' | 'jumps' | 'needsGpu' | 'filter'>,
    Partial<Pick<NodeType<O>, 'summary' | 'examples'>> {}

/** Builds the option specs of a custom node. */
export const option = { boolean, choice, input, integer, live, number, optional, perAxis, seed, spread };

/** Prints numbers into a custom node's GLSL as valid literals. */
export const term = { code, float, uint, vector };

/**
 * Adds a node type and returns its builder. From then on fields and recipes may use it, and it is composed,
 * baked and verified like any other.
 */
export function defineNode<O extends Options>(definition: NodeDefinition<O>): (options?: Given<O>) => Field {
  checkKeys(
    definition,
    ['type', 'options', 'moves', 'describe', 'glsl', 'sample', 'summary', 'examples'],
    '',
    'key',
  );
  const { summary = '', examples = () => [], ...kind } = definition;
  if (typeof kind.type !== 'string' || !/^[a-z][a-z\d-]{0,39}$/i.test(kind.type)) {
    fail('type', `${show(kind.type)} is no name; use up to 40 letters, digits and -, a letter first`);
  }
  if (!isRecord(kind.options)) fail('options', `${show(kind.options)} is not an object; use {} for none`);
  for (const [name, each] of Object.entries(kind.options)) {
    if (name === 'type' || name === 'param')
      fail(`options.${name}`, 'fields use this key themselves; choose another');
    if (typeof each?.parse !== 'function')
      fail(`options.${name}`, `${show(each)} is no option; use option.number(…) or the like`);
  }
  for (const name of ['describe', 'glsl', 'sample'] as const) {
    if (typeof definition[name] !== 'function')
      fail(name, `${show(definition[name])} is not a function; every node needs one`);
  }
  const described: NodeKind<O> = {
    ...kind,
    describe: (options, place) => withSeams(kind.describe(options, place), kind.type, place.at('')),
    glsl: (options, g) =>
      kind.glsl(options, { ...g, use: (chunk, hash) => g.use(expandPlaceholders(chunk), hash) }),
  };
  customKinds.add(described);
  register(nodeType({ kind: described, group: 'custom', summary, examples }));
  normalMakers.set(described.type, octaveNormals);
  return builder(described);
}

/** Adds a seam to each axis of a custom node for which it states no period, or one that does not fit the tile. */
function withSeams(facts: Partial<Facts>, type: string, path: string): Partial<Facts> {
  const dimensions = facts.dimensions ?? facts.axes?.length;
  if (dimensions === undefined) return facts;
  const axes = Array.from({ length: dimensions }, (_, i) => {
    const { period = Infinity, seam } = facts.axes?.[i] ?? {};
    const problem = `${type} ${period < Infinity ? `repeats after ${period}` : 'states no period'}; make its period divide the tile`;
    return axis(period, seam ?? { path, problem, intended: false });
  });
  return { ...facts, dimensions, axes };
}

/**
 * The chunk of a custom node may write `§` for its own name and, if it hashes, `@` for the hash and `$` after
 * a name that depends on the hash. The library's chunks use plain names.
 */
function expandPlaceholders(chunk: Chunk): Chunk {
  if (Object.values(hashChunks).includes(chunk)) return chunk;
  const expand = (text: string) => (chunk.hashed ? text.replaceAll('@', 'weft').replaceAll('$', '') : text);
  const name = expand(chunk.name);
  const requires = chunk.requires?.map(expandPlaceholders);
  return { ...chunk, name, code: expand(chunk.code).replaceAll('§', name), requires };
}
