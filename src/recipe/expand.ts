import { fail, join, show } from '../error.js';
import { isParam, isPlain, isRecord, type Param, type ParamValue } from '../graph/field.js';
import { LIMITS } from '../graph/limits.js';
import { checkParamName } from '../graph/params.js';
import { checkKeys, suggest } from '../graph/suggest.js';
import { checkNodeName } from '../material/check.js';
import { checkListedParams } from '../material/params.js';
import { checkTreeSize, type RecipeData } from './format.js';

type Members = Readonly<Record<string, unknown>>;

/** Reads the `params` and `nodes` of a version 2 recipe, and puts them in where they are named. */
export function createExpander({ params = {}, nodes = {} }: RecipeData) {
  const declared = readParams(params);
  if (!isRecord(nodes))
    fail('nodes', `${show(nodes)} is not an object; use { "name": { "type": "perlin" } }`);
  const names = Object.keys(nodes);
  names.forEach(checkNodeName);
  const expanded = new Map<string, unknown>();
  /** The named nodes that are being expanded, from the outermost in. */
  const open: string[] = [];

  function expand(value: unknown, path: string, depth: number): unknown {
    if (!isPlain(value)) return value;
    if (depth > 4 * LIMITS.depth)
      fail(path, `nested more than ${LIMITS.depth} deep; bake a part and use it as an image`);
    if (Array.isArray(value)) return value.map((item, index) => expand(item, `${path}[${index}]`, depth + 1));
    if (isParam(value)) return withDeclaration(value, path);
    if (isRef(value)) {
      checkKeys(value, ['ref'], path, 'key beside "ref"');
      return named(value.ref, join(path, 'ref'), depth + 1);
    }
    return Object.fromEntries(
      Object.entries(value).map(([key, member]) => [key, expand(member, join(path, key), depth + 1)]),
    );
  }

  function named(name: unknown, path: string, depth: number): unknown {
    if (typeof name !== 'string' || !Object.hasOwn(nodes, name))
      fail(path, `${show(name)} is not in "nodes"; ${names.length ? suggest(name, names) : 'add it there'}`);
    if (open.includes(name)) {
      const circle = [...open.slice(open.indexOf(name)), name].join(' → ');
      fail(path, `these nodes use each other in a circle: ${circle}; make one of them use another node`);
    }
    if (!expanded.has(name)) {
      open.push(name);
      expanded.set(name, expand(nodes[name], `nodes.${name}`, depth));
      open.pop();
    }
    return expanded.get(name);
  }

  function withDeclaration(use: Param<ParamValue>, path: string): Param<ParamValue> {
    const declaration = declared.find(({ param }) => param === use.param);
    if (!declaration && 'default' in (use as object)) return use;
    if (!declaration) {
      const mend = declared.length
        ? suggest(
            use.param,
            declared.map(({ param }) => param),
          )
        : 'add it there';
      fail(join(path, 'param'), `${show(use.param)} is not in "params"; ${mend}`);
    }
    checkKeys(use, ['param', 'times', 'plus'], path, `key of a param that "params" declares`);
    return { ...declaration, ...use };
  }

  const sizes = new Map<object, number>();
  const checked = (value: unknown, path: string) => {
    checkTreeSize(value, path, sizes);
    return value;
  };
  return {
    params: declared,
    /** A field or a value with its refs and parameters filled in. A named node is the same object at every use. */
    expand: (value: unknown, path: string) => checked(expand(value, path, 0), path),
    expandNodes: () =>
      Object.fromEntries(names.map((name) => [name, checked(named(name, 'nodes', 0), `nodes.${name}`)])),
  };
}

/** Whether a value names a node of the recipe's `nodes`. */
export function isRef(value: unknown): value is Members {
  return isRecord(value) && 'ref' in value && !('type' in value);
}

function readParams(params: unknown): Param<ParamValue>[] {
  if (!isRecord(params)) fail('params', `${show(params)} is not an object; use { "rows": { "default": 8 } }`);
  const list = Object.entries(params).map(([name, declaration]) => {
    checkParamName(name, 'params');
    if (!isRecord(declaration) || !('default' in declaration))
      fail(`params.${name}`, 'it needs a default; write it as { "default": 8, "min": 2, "max": 64 }');
    checkKeys(declaration, ['default', 'min', 'max', 'step', 'label'], `params.${name}`, 'key');
    return { param: name, ...declaration } as Param<ParamValue>;
  });
  checkListedParams(list);
  return list;
}
