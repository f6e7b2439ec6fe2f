import { fail, show } from '../error.js';
import { describeGraph, type Description } from '../graph/describe.js';
import { type Field, isRecord, param, type ParamValues } from '../graph/field.js';
import { boolean } from '../graph/options.js';
import { buildInParams, resolve } from '../graph/resolve.js';
import { checkKeys } from '../graph/suggest.js';
import type { FloatImage } from '../image/image.js';
import type { Layout } from '../image/layout.js';
import { variant } from '../nodes/domain/variant.js';
import type { Grid } from './grid.js';
import type { BakeOptions, Region } from './options.js';
import { readGrid, readRegion } from './read-options.js';

/** A checked bake, which either baker can carry out. */
export interface Plan extends Pick<BakeOptions, 'onProgress' | 'signal'> {
  /** The caller's field with its built-in parameters written in; for a loop along phase, inside a `variant`. */
  readonly field: Field;
  readonly grid: Grid;
  readonly region: Required<Region>;
  /** Of the result. */
  readonly layout: Layout;
  /** Work per sample, in evaluations of 2D Perlin noise. */
  readonly cost: number;
  /** The values of the field's live parameters at a phase of the loop. */
  paramsAt(phase: number): ParamValues;
}

const KEYS = [
  'size',
  'slice',
  'region',
  'frames',
  'along',
  'supersample',
  'params',
  'tiling',
  'onProgress',
  'signal',
];

/** What other tools call them. */
const SYNONYMS = {
  supersampling: 'supersample',
  antialias: 'supersample',
  resolution: 'size',
  width: 'size',
  height: 'size',
  seamless: 'tiling',
  tileable: 'tiling',
};

/** Checks a field and the options of its bake, which may also have `otherKeys`. Allocates nothing. */
export function planBake(given: Field, options: BakeOptions = {}, otherKeys: readonly string[] = []): Plan {
  const { params = {}, tiling = true, onProgress, signal } = checkOptions(options, otherKeys);
  const graph = resolve(given, params);
  const { data: field, values: live } = buildInParams(given, graph, params);
  const description = describeGraph(graph);
  const grid = readGrid(options, description);
  const region = readRegion(options.region, grid);
  if (boolean(true, '').parse(tiling, 'tiling')) checkTiling(description, grid);

  const { channels, ranges, content, cost } = description;
  const layout = {
    width: region.width,
    height: region.height,
    depth: region.depth,
    channels,
    ranges,
    content,
  };
  // A copy, because the caller may change its object for the next bake while this one runs.
  const values = structuredClone(live);
  const plan = { field, grid, region, layout, cost, onProgress, signal, paramsAt: () => values };
  if (grid.along !== 'phase') return plan;

  let name = 'loop';
  while (name in description.params) name += '0';
  return {
    ...plan,
    field: variant(field, { phase: param(name, 0) }),
    paramsAt: (phase) => ({ ...values, [name]: phase }),
  };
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

function checkOptions(options: BakeOptions, otherKeys: readonly string[]): BakeOptions {
  if (!isRecord(options as unknown)) fail('options', `${show(options)} is not an object; use { size: 512 }`);
  checkKeys(options, [...KEYS, ...otherKeys], '', 'option', SYNONYMS);
  const { onProgress, signal } = options;
  if (onProgress !== undefined && typeof onProgress !== 'function') {
    fail('onProgress', `${show(onProgress)} is not a function; use (done) => { … }`);
  }
  if (signal !== undefined && typeof signal?.throwIfAborted !== 'function') {
    fail('signal', `${show(signal)} is no AbortSignal; use the signal of an AbortController`);
  }
  return options;
}

/** Refuses a seam that nobody asked for, on the axes that the bake spans or loops along. */
function checkTiling({ seams }: Description, { volume, along }: Grid): void {
  seams.forEach((seam, index) => {
    const axis = 'xyzw'[index];
    if (seam && !seam.intended && (index < (volume ? 3 : 2) || axis === along)) {
      fail(seam.path, `${seam.problem} (the seam is along ${axis}; the bake option tiling: false allows it)`);
    }
  });
}
