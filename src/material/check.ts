import { fail, NoisetileError, show } from '../error.js';
import { isPlain, isRecord, type Param, type ParamValue } from '../graph/field.js';
import type { SharedGraph } from '../graph/kind.js';
import { checkParamName } from '../graph/params.js';
import type { Seam } from '../graph/period.js';
import { resolveAll } from '../graph/resolve.js';
import { checkKeys } from '../graph/suggest.js';
import { normal } from '../nodes/derivative/normal.js';
import { operand } from '../nodes/math/operand.js';
import { checkListedParams, paramsOfNode, withDefaults } from './params.js';
import type { Maps, MaterialOptions } from './types.js';

/** How many steps of a parameter are tried on either side of a value that does not work. */
const SEARCH_STEPS = 16;
const MOST_MAPS = 32;

/** Refuses options that do not have the shape of a material. The fields in them are checked by `resolveDefinition`. */
export function checkShape(options: unknown): asserts options is MaterialOptions {
  if (!isRecord(options)) fail('', `${show(options)} is no material; use { maps: { color, height } }`);
  checkKeys(options, ['name', 'summary', 'params', 'nodes', 'maps', 'relief'], '', 'key');
  const { name = 'material', summary = '', params = [], nodes = {}, maps } = options;
  if (typeof name !== 'string' || !/^[\p{L}\p{N}][\p{L}\p{M}\p{N} _.-]{0,63}$/u.test(name))
    fail('name', `${show(name)} cannot name a file; use up to 64 letters, digits, spaces, "-", "_" and "."`);
  if (typeof summary !== 'string') fail('summary', `${show(summary)} is not text; use one sentence`);
  checkListedParams(params);
  if (!isRecord(nodes)) fail('nodes', `${show(nodes)} is not an object; use { name: field }`);
  for (const key of Object.keys(nodes)) checkNodeName(key);
  const names = isRecord(maps) ? Object.keys(maps).filter((key) => maps[key] !== undefined) : [];
  if (names.length === 0) fail('maps', 'a material needs at least one map, such as color or height');
  if (names.length > MOST_MAPS) fail('maps', `there are ${names.length}; use at most ${MOST_MAPS}`);
  for (const key of names) checkParamName(key, 'maps');
}

/** A node's name is a step in the paths of errors and of `--set`, so it holds no dot or bracket. */
export function checkNodeName(name: string): void {
  if (!/^\p{L}[\p{L}\p{M}\p{N} _-]{0,63}$/u.test(name))
    fail(
      'nodes',
      `${show(name)} is no name; use up to 64 letters, digits, spaces, "-" and "_", a letter first`,
    );
}

/** The given maps as fields: a number or a colour becomes a constant one. */
export function mapFields(maps: MaterialOptions['maps']): Maps {
  const given = Object.entries(maps).filter(([, map]) => map !== undefined);
  return Object.fromEntries(
    given.map(([name, map]) => [name, operand('').parse(map, `maps.${name}`)]),
  ) as Maps;
}

/** Checks every field of a definition. The roots are `maps.color`, `nodes.joints` and so on. */
export function resolveDefinition({ maps, nodes = {}, relief }: MaterialOptions): SharedGraph {
  const under = (prefix: string, fields: Maps) =>
    Object.entries(fields).map(([name, field]) => [`${prefix}.${name}`, field]);
  const fields = Object.fromEntries([...under('maps', mapFields(maps)), ...under('nodes', nodes)]);
  // The relief is the strength of a normal map, and is checked as one.
  if (relief !== undefined) fields.relief = { ...normal({ type: 'constant' }), strength: relief };
  try {
    return resolveAll(fields, undefined, '');
  } catch (error) {
    if (!(error instanceof NoisetileError)) throw error;
    fail(
      error.path.replace(/^relief\.strength/, 'relief').replace(/^(maps\.\w+)\.value/, '$1'),
      error.problem,
    );
  }
}

/** Why a definition is refused, or else the first seam in its maps that nobody asked for. */
function faultOf(definition: MaterialOptions): Pick<Seam, 'path' | 'problem'> | undefined {
  try {
    return seamOf(resolveDefinition(definition));
  } catch (error) {
    if (error instanceof NoisetileError) return error;
    throw error;
  }
}

export function seamOf({ roots }: SharedGraph): Seam | undefined {
  return Object.entries(roots)
    .flatMap(([path, { facts }]) => (path.startsWith('maps.') ? facts.axes : []))
    .find(({ seam }) => seam && !seam.intended)?.seam;
}

/**
 * If another value of one parameter mends a fault, refuses that parameter with the nearest values that work.
 * The suspects are the parameters of the node at fault, and those in `changed`.
 */
export function blameParam(
  definition: MaterialOptions,
  { path, problem }: Pick<Seam, 'path' | 'problem'>,
  changed: readonly Param<ParamValue>[] = [],
): void {
  const suspects = [...paramsOfNode(nodeAt(definition, path)), ...changed];
  for (const { param: name, default: value, min = -Infinity, max = Infinity, step = 1 } of suspects) {
    if (typeof value !== 'number' || value < min || value > max || !(step > 0)) continue;
    const origin = Number.isFinite(min) ? min : 0;
    const steps = (value - origin) / step;
    const nearest = (first: number, direction: number) =>
      Array.from(
        { length: SEARCH_STEPS },
        (_, i) => +(origin + (first + i * direction) * step).toPrecision(12),
      ).find(
        (other) => other >= min && other <= max && !faultOf(withDefaults(definition, { [name]: other })),
      );
    const working = [nearest(Math.ceil(steps) - 1, -1), nearest(Math.floor(steps) + 1, 1)].filter(
      (other) => other !== undefined,
    );
    const cause = `${path}: ${problem.split(';')[0]}`;
    if (working.length > 0)
      fail(`params.${name}`, `${value} does not work (${cause}); use ${working.join(' or ')}`);
  }
}

/** The last node on a path such as `maps.color.source.frequency[1]`. */
function nodeAt(definition: MaterialOptions, path: string): object {
  let node = {};
  let value: unknown = definition;
  for (const key of path.split(/[.[\]]+/)) {
    value = isPlain(value) ? (value as Record<string, unknown>)[key] : undefined;
    if (isRecord(value) && 'type' in value) node = value;
  }
  return node;
}
