import { fail, show } from '../error.js';
import { commonAxis } from '../graph/period.js';
import { type Field, isRecord, param, type ParamValue, type ParamValues } from '../graph/field.js';
import type { GraphNode } from '../graph/kind.js';
import { buildInParams, resolveAll } from '../graph/resolve.js';
import { inputEntries } from '../graph/walk.js';
import type { FloatImage } from '../image/image.js';
import type { Layout } from '../image/layout.js';
import { variant } from '../nodes/domain/variant.js';
import type { Grid } from './grid.js';
import { type ByName, mapValues, pick } from './by-name.js';
import type { BakeOptions, Region } from './options.js';
import { checkOptions, readGrid, readRegion } from './read-options.js';
import { onSphere } from './sphere-field.js';

/** A checked bake of several fields on one grid, which either baker can carry out. */
export interface SharedPlan extends Pick<BakeOptions, 'onProgress' | 'signal'> {
  /**
   * The fields to sample: the caller's, with their built-in parameters written in. For a loop along phase each is
   * inside a `variant`, and on a sphere a normal map is replaced by its spherical form.
   */
  readonly fields: ByName<Field>;
  /** Of the results. */
  readonly layouts: ByName<Layout>;
  readonly grid: Grid;
  readonly region: Required<Region>;
  /** Work per sample, in evaluations of 2D Perlin noise. */
  readonly cost: number;
  /** The values of the live parameters at a phase of the loop. */
  paramsAt(phase: number): ParamValues<ParamValue>;
}

/** The bake of one field, whose name is empty. */
export interface Plan extends SharedPlan {
  readonly field: Field;
  readonly layout: Layout;
}

/** Checks a field and the options of its bake, which may also have `otherKeys`. Allocates nothing. */
export function planBake(field: Field, options?: BakeOptions, otherKeys?: readonly string[]): Plan {
  const plan = planWithPrefix({ '': field }, '', options, otherKeys);
  return { ...plan, field: plan.fields[''], layout: plan.layouts[''] };
}

/** The same for several fields. The path of a fault starts with `maps` and the name of its field. */
export function planFields(
  fields: ByName<Field>,
  options?: BakeOptions,
  otherKeys?: readonly string[],
): SharedPlan {
  if (!isRecord(fields) || typeof fields.type === 'string' || Object.keys(fields).length === 0) {
    fail('maps', `${show(fields)} holds no fields by name; use an object such as { height: perlin() }`);
  }
  return planWithPrefix(fields, 'maps', options, otherKeys);
}

function planWithPrefix(
  given: ByName<Field>,
  prefix: string,
  options: BakeOptions = {},
  otherKeys: readonly string[] = [],
): SharedPlan {
  const { params = {}, tiling = true, onProgress, signal } = checkOptions(options, otherKeys);
  const graph = resolveAll(given, params, prefix);
  const roots = Object.values(graph.roots);
  const axes = [0, 1, 2, 3].map((axis) => commonAxis(roots.flatMap(({ facts }) => facts.axes[axis] ?? [])));
  const grid = readGrid(options, {
    dimensions: Math.max(...roots.map(({ facts }) => facts.dimensions)) || 2,
    hasPhase: roots.some(({ facts }) => facts.turns),
    tiles: axes.map(({ seam }) => !seam),
  });
  const region = readRegion(options.region, grid);
  // Refuse a seam that nobody asked for, on the axes that the bake spans or loops along. A sphere has no border.
  const spanned = grid.projection ? 0 : grid.volume ? 3 : 2;
  axes.forEach(({ seam }, index) => {
    const axis = 'xyzw'[index];
    if (tiling && seam && !seam.intended && (index < spanned || axis === grid.along)) {
      fail(seam.path, `${seam.problem} (the seam is along ${axis}; the bake option tiling: false allows it)`);
    }
  });

  const { projection, edges } = grid;
  const { width, height, depth } = region;
  const layouts = mapValues(graph.roots, ({ facts: { ranges, content } }) => ({
    width,
    height,
    depth,
    channels: ranges.length,
    ranges,
    content,
    ...(projection && { projection }),
    ...(edges && { edges }),
  }));

  const { data, values } = buildInParams(given, graph, params);
  // A copy, because the caller may change its object for the next bake while this one runs.
  const live = structuredClone(values);
  const fields = projection
    ? mapValues(data, (field, name) => onSphere(field, graph.roots[name], projection))
    : data;
  const plan = {
    fields,
    layouts,
    grid,
    region,
    cost: costOf(roots),
    onProgress,
    signal,
    paramsAt: () => live,
  };
  if (grid.along !== 'phase') return plan;

  let loop = 'loop';
  while (graph.params.has(loop)) loop += '0';
  return {
    ...plan,
    fields: mapValues(fields, (field) => variant(field, { phase: param(loop, 0) })),
    paramsAt: (phase) => ({ ...live, [loop]: phase }),
  };
}

/** The cost of evaluating these nodes at one point, with what they share counted once. */
function costOf(roots: readonly GraphNode[]): number {
  const reached = new Set(roots);
  let total = 0;
  for (const node of reached) {
    const inputs = node.kind.moves ? [] : inputEntries(node);
    for (const [, input] of inputs) reached.add(input);
    total += inputs.length > 0 ? 0.1 : node.facts.cost;
  }
  return roots.length > 1 ? Math.max(total, ...roots.map(({ facts }) => facts.cost)) : roots[0].facts.cost;
}

/** The plan's fields as one graph, at a phase of the loop. */
export function graphAt({ fields, paramsAt }: SharedPlan, phase: number) {
  return resolveAll(fields, paramsAt(phase), '' in fields ? '' : 'maps');
}

/** The values of those parameters that occur in these fields. */
export function paramsIn<Value>(fields: ByName<Field>, values: ParamValues<Value>): ParamValues<Value> {
  return Object.keys(values).length > 0 ? pick(values, [...resolveAll(fields).params.keys()]) : values;
}

/** The result, not yet filled. */
export function allocateImage({ layout }: Pick<Plan, 'layout'>): FloatImage {
  const floats = layout.width * layout.height * layout.depth * layout.channels;
  try {
    return { data: new Float32Array(floats), ...layout };
  } catch {
    return fail(
      'size',
      `there is no room for ${Math.ceil(floats / 2 ** 18)} MiB; bake smaller parts with region`,
    );
  }
}

/** The results by name, not yet filled. */
export function allocateImages({ layouts }: Pick<SharedPlan, 'layouts'>): Record<string, FloatImage> {
  return mapValues(layouts, (layout) => allocateImage({ layout }));
}
