import { fail, show } from '../error.js';
import { isRecord } from '../graph/field.js';
import { boolean, choice, integer, number } from '../graph/options.js';
import { checkKeys } from '../graph/suggest.js';
import type { Grid } from './grid.js';
import { bakeLimits, type BakeOptions, type LoopAxis, type Region } from './options.js';

/** What the options depend on in the fields. */
interface Shape {
  readonly dimensions: number;
  readonly hasPhase: boolean;
  /** For each axis. */
  readonly tiles: readonly boolean[];
}

const KEYS = 'size projection edges slice region frames along supersample params tiling onProgress signal';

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

/** Checks the keys of the options, and those values that do not depend on the fields. */
export function checkOptions(options: BakeOptions, otherKeys: readonly string[]): BakeOptions {
  if (!isRecord(options as unknown)) fail('options', `${show(options)} is not an object; use { size: 512 }`);
  checkKeys(options, [...KEYS.split(' '), ...otherKeys], '', 'option', SYNONYMS);
  const { tiling = true, onProgress, signal } = options;
  boolean(true, '').parse(tiling, 'tiling');
  if (onProgress !== undefined && typeof onProgress !== 'function') {
    fail('onProgress', `${show(onProgress)} is not a function; use (done) => { … }`);
  }
  if (signal !== undefined && typeof signal?.throwIfAborted !== 'function') {
    fail('signal', `${show(signal)} is no AbortSignal; use the signal of an AbortController`);
  }
  return options;
}

/** The grid that the options ask for, on fields of this shape. */
export function readGrid(options: BakeOptions, shape: Shape): Grid {
  const { projection = 'flat', edges = 'wrap', slice = 0, frames, supersample = 1 } = options;
  choice(['flat', 'equirect', 'cube'], '').parse(projection, 'projection');
  choice(['wrap', 'shared'], '').parse(edges, 'edges');
  const flat = projection === 'flat';
  const [width, height, depth] = readSize(options.size === undefined ? 512 : options.size, projection);
  const volume = flat && depth !== undefined;
  if (edges === 'shared') {
    if (projection === 'equirect')
      fail('edges', 'an equirect map has no neighbours; leave edges out, or bake a cube');
    if ([width, height, depth].includes(1))
      fail('size', 'shared edges need 2 texels or more along each axis, such as 513');
  }

  const spansZ = volume ? 'a volume' : flat ? undefined : 'a sphere';
  if (Array.isArray(slice) && slice.length !== 1 && (spansZ || slice.length !== 2)) {
    fail(
      'slice',
      `${show(slice)} does not fit; use ${spansZ ? `one number, the w of ${spansZ}` : 'z or [z, w]'}`,
    );
  }
  const cuts = each(slice, 'slice', (n, path) => number(0, -1e6, 1e6, '').parse(n, path) as number);

  const n = whole(supersample, 'supersample', 1, bakeLimits.supersample);
  return {
    size: [width, height, depth ?? 1],
    // A field is constant along the axes that it lacks, so one sample there is enough.
    samples: [n, shape.dimensions > 1 ? n : 1, volume && shape.dimensions > 2 ? n : 1],
    volume,
    slice: spansZ ? [0, cuts[0]] : [cuts[0], cuts[1] ?? 0],
    frames: frames === undefined ? 1 : whole(frames, 'frames', 1, bakeLimits.frames),
    along: readLoopAxis(options, shape, spansZ),
    ...(!flat && { projection }),
    ...(edges === 'shared' && { edges, closed: shape.tiles.map((tiles) => tiles && flat) }),
  };
}

/** The width, the height and, for a volume or a cube, the depth. */
function readSize(size: unknown, projection: BakeOptions['projection']): number[] {
  if (Array.isArray(size) && size.length !== 2 && size.length !== 3) {
    fail('size', `${show(size)} is no size; use n, [width, height] or [width, height, depth]`);
  }
  const [width, height, depth] = each(size, 'size', (n, path) => whole(n, path, 1, bakeLimits.size));
  if (projection === 'cube') {
    if ((height ?? width) !== width || (depth ?? 6) !== 6)
      fail('size', `${show(size)} is no cube; use one number, the side of a face`);
    return [width, width, 6];
  }
  if (projection === 'equirect') {
    if ((depth ?? 1) !== 1)
      fail('size', `${show(size)} has a depth, and an equirect map has none; use [width, height]`);
    return [width, height ?? Math.ceil(width / 2)];
  }
  return [width, height ?? width, depth];
}

/** The region with nothing left out. Refuses one that leaves the bake, or that is too large to hold. */
export function readRegion(region: unknown, { size, frames }: Grid, inMemory = true): Required<Region> {
  const given = region === undefined ? {} : region;
  if (!isRecord(given)) fail('region', `${show(given)} is no region; use { x, y, width, height }`);
  checkKeys(given, ['x', 'y', 'z', 'width', 'height', 'depth'], 'region', 'key');
  const interval = (start: string, length: string, total: number): number[] => {
    const { [start]: first = 0 } = given;
    const room = total - whole(first, `region.${start}`, 0, total - 1);
    const { [length]: count = room } = given;
    return [total - room, whole(count, `region.${length}`, 1, room)];
  };
  const [x, width] = interval('x', 'width', size[0]);
  const [y, height] = interval('y', 'height', size[1]);
  const [z, depth] = interval('z', 'depth', size[2] * frames);

  if (inMemory && width * height * depth > bakeLimits.texels) {
    const texels = (depth > 1 ? [width, height, depth] : [width, height]).join(' × ');
    fail(
      region ? 'region' : 'size',
      `${texels} texels are over the limit of ${bakeLimits.texels} (16384²) in memory; bake smaller parts with region`,
    );
  }
  return { x, y, z, width, height, depth };
}

/** What moves in a loop. Refuses a loop whose frames would all be the same. */
function readLoopAxis({ frames, along }: BakeOptions, shape: Shape, spansZ?: string): LoopAxis | undefined {
  if (frames === undefined)
    return along === undefined ? along : fail('along', 'it needs frames, such as frames: 32');
  const moving: LoopAxis[] = [];
  if (!spansZ && shape.dimensions > 2) moving.push('z');
  if (shape.dimensions > 3) moving.push('w');
  if (shape.hasPhase) moving.push('phase');

  const more = `give the field dimensions: ${spansZ || along === 'w' ? 4 : 3}`;
  if (along === undefined) return moving[0] ?? fail('frames', `nothing in this field moves; ${more}`);
  choice(['z', 'w', 'phase'], '').parse(along, 'along');
  if (moving.includes(along)) return along;
  const cause = spansZ && along === 'z' ? `${spansZ} spans z` : `this field does not change along ${along}`;
  return fail('along', `${cause}; ${moving.length ? `use "${moving.join('" or "')}"` : more}`);
}

/** Reads a value, or each value of a list. */
function each(given: unknown, path: string, read: (value: unknown, path: string) => number): number[] {
  return Array.isArray(given)
    ? Array.from(given, (value, i) => read(value, `${path}[${i}]`))
    : [read(given, path)];
}

function whole(given: unknown, path: string, min: number, max: number): number {
  return integer(min, min, max, '').parse(given, path) as number;
}
