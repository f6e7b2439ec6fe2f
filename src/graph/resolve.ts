import { fail, join, show } from '../error.js';
import { inherit, magnitude, type Facts } from './facts.js';
import { isPlain, isRecord, type ParamValues } from './field.js';
import type { Graph, GraphNode, GraphParam, NodeKind } from './kind.js';
import { LIMITS } from './limits.js';
import { bindParams, holdsParam } from './params.js';
import { checkKeys, suggest } from './suggest.js';

/** The kinds whose builders have been loaded. A bundler leaves out the others. */
export const kinds = /* @__PURE__ */ new Map<string, NodeKind>();

/** Checks a field and turns it into a graph, with its parameters bound to `values` or their defaults. */
export function resolve(field: unknown, values?: ParamValues): Graph {
  const graph = build(field, {});
  if (values === undefined) return graph;
  if (!isRecord(values)) fail('params', `${show(values)} is not an object; use { name: value }`);
  checkKeys(values, [...graph.params.keys()], 'params', 'parameter');
  return graph.params.size ? build(field, values, graph) : graph;
}

function build(field: unknown, values: ParamValues, atDefaults?: Graph): Graph {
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

  return { root: visit(field, '', 0), nodes, params };
}

/** Refuses the node at `path` if as many as are allowed came before it. */
export function checkNodeCount(before: number, path: string): void {
  if (before >= LIMITS.nodes)
    fail(path, `more than ${LIMITS.nodes} nodes; bake a part and use it as an image`);
}

function kindOf(type: unknown, path: string): NodeKind {
  const kind = kinds.get(type as string);
  if (kind) return kind;
  const mend = suggest(type, [...kinds.keys()]);
  return fail(
    path,
    `${show(type)} is no node type; ${mend} (a bundle knows all types once it calls parseField)`,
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
