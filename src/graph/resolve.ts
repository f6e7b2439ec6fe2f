import { fail, join, show } from '../error.js';
import { inherit, magnitude, type Facts } from './facts.js';
import { isPlain, isRecord, type ParamValue, type ParamValues } from './field.js';
import type { Graph, GraphNode, GraphParam, NodeKind, SharedGraph } from './kind.js';
import { LIMITS } from './limits.js';
import { bindParams, holdsParam, replaceParams, scaledValue } from './params.js';
import { checkKeys, nearestWord } from './suggest.js';
import { wrapParams } from './wrap-params.js';

/** The kinds whose builders have been loaded. A bundler leaves out the others. */
export const kinds = /* @__PURE__ */ new Map<string, NodeKind>();

type Fields = Readonly<Record<string, unknown>>;
type Values = ParamValues<ParamValue>;

/** Checks a field and turns it into a graph, with its parameters bound to `values` or their defaults. */
export function resolve(field: unknown, values?: Values): Graph {
  const { roots, nodes, params } = resolveAll({ '': field }, values, '');
  return { root: roots[''], nodes, params };
}

/** Checks several fields and turns them into one graph. An error's path starts with `prefix` and the field's name. */
export function resolveAll(fields: Fields, values?: Values, prefix = 'maps'): SharedGraph {
  const atDefaults = build(fields, prefix, {});
  if (values !== undefined) {
    if (!isRecord(values)) fail('params', `${show(values)} is not an object; use { name: value }`);
    checkKeys(values, [...atDefaults.params.keys()], 'params', 'parameter');
  }
  const bound = values && Object.keys(values).length ? build(fields, prefix, values, atDefaults) : atDefaults;
  const wrapped = wrapParams(bound);
  const graph = wrapped ? build(fields, prefix, { ...values, ...wrapped }, atDefaults) : bound;
  if (![...graph.params.values()].some(({ builtIn }) => builtIn)) return graph;
  const plain = buildInParams(fields, graph, values);
  return { ...resolveAll(plain.data, plain.values, prefix), params: graph.params };
}

/** Writes the built-in parameters of a graph into the data that it came from, and keeps the values of the live ones. */
export function buildInParams<T, V extends ParamValue>(
  data: T,
  { params }: Pick<Graph, 'params'>,
  values: ParamValues<V> = {},
): { data: T; values: ParamValues<V> } {
  return {
    data: replaceParams(data, (given) => {
      const { builtIn, value } = params.get(given.param) ?? {};
      return builtIn && value !== undefined ? scaledValue(given, value) : given;
    }),
    values: Object.fromEntries(Object.entries(values).filter(([name]) => !params.get(name)?.builtIn)),
  };
}

function build(fields: Fields, prefix: string, values: Values, atDefaults?: SharedGraph): SharedGraph {
  const nodes: GraphNode[] = [];
  const params = new Map<string, GraphParam>();
  /** By the object that it was written as; null while its inputs are being visited. */
  const seen = new Map<object, GraphNode | null>();
  const byContent = new Map<string, GraphNode>();
  const identities = new Map<unknown, number>();
  /** For each node: its height, and the cost of everything that runs at its point, shared parts once. */
  const shapes: { height: number; work: Map<number | string, number> }[] = [];

  function visit(data: unknown, path: string, depth: number): GraphNode {
    if (!isRecord(data)) fail(path, `${show(data)} is not a field; use one such as { "type": "perlin" }`);
    let node = seen.get(data);
    if (node === null) fail(path, 'this field contains itself; use a copy');
    if (depth + (node ? shapes[node.id].height : 1) > LIMITS.depth) {
      fail(path, `nested more than ${LIMITS.depth} deep; bake a part and use it as an image`);
    }
    if (!node) {
      checkNodeCount(seen.size, path);
      seen.set(data, null);
      seen.set(data, (node = create(data, path, depth)));
    }
    return node;
  }

  function create(data: Readonly<Record<string, unknown>>, path: string, depth: number): GraphNode {
    const at = (option: string) => join(path, option);
    const kind = kindOf(data.type, at('type'));
    checkKeys(data, ['type', ...Object.keys(kind.options)], path, `option of ${kind.type}`);

    const options: Record<string, unknown> = {};
    const live: Record<string, unknown> = {};
    const content: unknown[] = [kind.type];
    const inputs: GraphNode[] = [];
    for (const [name, option] of Object.entries(kind.options)) {
      let given = data[name] === undefined ? option.default : data[name];
      if (given === undefined) {
        if (!option.optional) fail(at(name), `missing; ${kind.type} needs it: ${option.doc}`);
      } else if (option.kind === 'field') {
        const child = visit(option.parse(given, at(name)), at(name), depth + 1);
        inputs.push((options[name] = child));
        given = child.id;
      } else {
        if (holdsParam(given)) live[name] = given;
        options[name] = option.parse(
          live[name] ? bindParams(given, option, at(name), values, params) : given,
          at(name),
        );
      }
      content.push(given);
    }

    const key = JSON.stringify(content, (_, value: unknown) => {
      if (Object(value) !== value || isPlain(value)) return value;
      if (!identities.has(value)) identities.set(value, identities.size);
      return `#${identities.get(value)}`;
    });
    const twin = byContent.get(key);
    if (twin) return twin;

    const id = nodes.length;
    const own = {
      ...inherit(inputs.map((child) => child.facts)),
      ...kind.describe(options, { at, isLive: (name) => name in live }),
    };
    const work = new Map(
      kind.moves ? kind.shares?.(options) : inputs.flatMap((child) => [...shapes[child.id].work]),
    );
    work.set(id, own.cost);
    const facts = { ...own, cost: [...work.values()].reduce((a, b) => a + b) };
    checkLimits(facts, path);
    shapes.push({ height: 1 + Math.max(0, ...inputs.map((child) => shapes[child.id].height)), work });
    nodes.push({
      id,
      path,
      kind,
      options,
      live,
      facts,
      declared: atDefaults?.nodes[id].declared ?? facts.ranges,
    });
    byContent.set(key, nodes[id]);
    return nodes[id];
  }

  const roots = Object.entries(fields).map(([name, field]) => [name, visit(field, join(prefix, name), 0)]);
  return { roots: Object.fromEntries(roots), nodes, params };
}

/** Refuses the node at `path` if as many as are allowed came before it. */
export function checkNodeCount(before: number, path: string): void {
  if (before >= LIMITS.nodes)
    fail(path, `more than ${LIMITS.nodes} nodes; bake a part and use it as an image`);
}

function kindOf(type: unknown, path: string): NodeKind {
  const kind = kinds.get(type as string);
  if (kind) return kind;
  const meant = nearestWord(type, [...kinds.keys()]);
  if (meant) fail(path, `${show(type)} is no node type; did you mean "${meant}"?`);
  const known = kinds.size ? `, or use one of ${[...kinds.keys()].join(', ')}` : '';
  return fail(
    path,
    `${show(type)} is no node type that is loaded. A bundled app has only the nodes whose builders it imports; ` +
      `pass plain data through parseField first, which loads all of the library's${known}`,
  );
}

function checkLimits(facts: Facts, path: string): void {
  const check = (value: number, limit: number, what: string, mend: string) => {
    if (!(value <= limit))
      fail(path, `${what} ${+value.toPrecision(3)}, over the limit of ${limit}; ${mend}`);
  };
  check(facts.cost, LIMITS.cost, 'the cost of a sample, in noise evaluations, is', 'nest fewer octaves');
  check(facts.cells, LIMITS.cells, 'the cells per tile reach', 'lower the frequency, octaves or lacunarity');
  check(facts.span, LIMITS.span, 'the period in cells reaches', 'lower the period, octaves or lacunarity');
  check(magnitude(facts.ranges), LIMITS.value, 'values reach', 'scale the inputs down');
}
