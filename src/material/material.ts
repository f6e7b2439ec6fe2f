import { fail, NoisetileError, show } from '../error.js';
import { freeze, isRecord, type Param, type ParamValue, type ParamValues } from '../graph/field.js';
import type { SharedGraph } from '../graph/kind.js';
import { checkRange } from '../graph/params.js';
import { checkKeys, suggest } from '../graph/suggest.js';
import { blameParam, checkShape, mapFields, resolveDefinition, seamOf } from './check.js';
import { colorOption } from '../nodes/color/color-option.js';
import { finishMaps } from './maps.js';
import { paramsOf, withDefaults, writeInParams } from './params.js';
import type { GivenMaps, Maps, MapsOf, Material, MaterialOptions } from './types.js';

export const DEFAULT_NAME = 'material';
const DEFAULT_RELIEF = 0.02;

export interface WithParamsOptions {
  /** The parameters that the maps keep as uniforms. Default: those that were live before. */
  readonly live?: readonly string[];
}

/** Gathers maps into a material. The parameters in them become its controls. */
export function material<Given extends GivenMaps>(options: MaterialOptions<Given>): Material<MapsOf<Given>> {
  checkShape(options);
  return assemble(options, checkFields(options), []) as Material<MapsOf<Given>>;
}

/** The same material with other values for its parameters. */
export function withParams<M extends Maps>(
  source: Material<M>,
  values: ParamValues<ParamValue> = {},
  options: WithParamsOptions = {},
): Material<M> {
  checkMaterial(source);
  checkKeys(options, ['live']);
  const changed = checkValues(source, values);
  const definition = withDefaults(source.definition, values);
  const graph = checkFields(definition, changed);
  const seam = seamOf(graph);
  // A material that had a seam before may keep it.
  if (seam && !seamOf(resolveDefinition(source.definition))) fail(seam.path, seam.problem);
  const { live = source.live } = options;
  checkLive(live, source, graph);
  return assemble(definition, graph, live) as Material<M>;
}

/** Whether a value is a material, and not a field. */
export function isMaterial(value: unknown): value is Material {
  return isRecord(value) && 'definition' in value && 'maps' in value && !('type' in value);
}

/** Refuses anything but a material. */
export function checkMaterial(value: unknown): asserts value is Material {
  if (!isMaterial(value))
    fail('material', `${show(value)} is not a material; use a preset, or make one with material({ maps })`);
}

/** The maps with these names, in this order; all of them if no names are given. */
export function selectMaps({ maps }: Pick<Material, 'maps'>, names?: readonly string[]): Maps {
  if (names === undefined) return maps;
  if (!Array.isArray(names) || names.length === 0)
    fail('maps', `${show(names)} is not a list of names; use one such as ["${Object.keys(maps)[0]}"]`);
  for (const name of names) {
    if (!Object.hasOwn(maps, name))
      fail('maps', `this material has no ${show(name)} map; ${suggest(name, Object.keys(maps))}`);
  }
  return Object.fromEntries(names.map((name) => [name, maps[name]]));
}

/** Checks a definition's fields. A fault or a seam that a parameter's value causes is put down to that parameter. */
function checkFields(definition: MaterialOptions, changed: readonly Param<ParamValue>[] = []): SharedGraph {
  let graph: SharedGraph;
  try {
    graph = resolveDefinition(definition);
  } catch (error) {
    if (error instanceof NoisetileError) blameParam(definition, error, changed);
    throw error;
  }
  const seam = seamOf(graph);
  if (seam) blameParam(definition, seam, changed);
  return graph;
}

function assemble(definition: MaterialOptions, graph: SharedGraph, live: readonly string[]): Material {
  const { name = DEFAULT_NAME, summary = '', maps, relief = DEFAULT_RELIEF } = definition;
  const bound = writeInParams({ maps: mapFields(maps), relief }, live);
  return freeze({
    name,
    summary,
    params: paramsOf(definition),
    maps: finishMaps(bound.maps, (map) => graph.roots[`maps.${map}`].facts, bound.relief),
    relief: writeInParams([relief], [])[0] as number,
    live,
    definition,
  });
}

/** The parameters with these values. It refuses a value of the wrong kind, or outside its parameter's range. */
function checkValues({ params }: Material, values: ParamValues<ParamValue>): Param<ParamValue>[] {
  if (!isRecord(values)) fail('params', `${show(values)} is not an object; use { name: value }`);
  checkKeys(values, Object.keys(params), 'params', 'parameter');
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return given.map(([name, value]) => {
    const [before, path] = [params[name].default, `params.${name}`];
    const isColor = typeof before === 'string' || (typeof value === 'string' && typeof before !== 'number');
    const numbers = (each: ParamValue) => (isColor ? colorOption('').parse(each, path) : each);
    const shapeOf = (each: unknown): unknown =>
      Array.isArray(each) ? each.map(shapeOf) : Number.isFinite(each);
    if (JSON.stringify(shapeOf(numbers(value))) !== JSON.stringify(shapeOf(numbers(before))))
      fail(path, `${show(value)} does not fit; use a value like ${show(before)}`);
    const changed = { ...params[name], param: name, default: value };
    checkRange(changed, value, path);
    return changed;
  });
}

function checkLive(live: readonly string[], { params }: Material, graph: SharedGraph): void {
  if (!Array.isArray(live)) fail('live', `${show(live)} is not a list; use the names of parameters`);
  for (const name of live) {
    if (!Object.hasOwn(params, name))
      fail('live', `${show(name)} is no parameter of this material; ${suggest(name, Object.keys(params))}`);
    if (graph.params.get(name)?.builtIn)
      fail(
        'live',
        `"${name}" drives an option that the shader is built around, such as a count; leave it out of live`,
      );
  }
}
