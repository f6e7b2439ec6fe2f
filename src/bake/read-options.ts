import { fail, show } from '../error.js';
import type { Description } from '../graph/describe.js';
import { isRecord } from '../graph/field.js';
import { choice, integer, number } from '../graph/options.js';
import { checkKeys } from '../graph/suggest.js';
import type { Grid } from './grid.js';
import { bakeLimits, type BakeOptions, type LoopAxis, type Region } from './options.js';

type Shape = Pick<Description, 'dimensions' | 'turns'>;

/** The grid that the options ask for, on a field of this shape. */
export function readGrid(options: BakeOptions, shape: Shape): Grid {
  const { size = 512, slice = 0, frames, supersample = 1 } = options;
  if (Array.isArray(size) && size.length !== 2 && size.length !== 3) {
    fail('size', `${show(size)} is no size; use n, [width, height] or [width, height, depth]`);
  }
  const [width, height = width, depth] = each(size, 'size', (n, path) => whole(n, path, 1, bakeLimits.size));
  const volume = depth !== undefined;

  if (Array.isArray(slice) && slice.length !== 1 && (volume || slice.length !== 2)) {
    fail(
      'slice',
      `${show(slice)} does not fit; use ${volume ? 'one number, the w of a volume' : 'z or [z, w]'}`,
    );
  }
  const cuts = each(slice, 'slice', (n, path) => number(0, -1e6, 1e6, '').parse(n, path) as number);

  const n = whole(supersample, 'supersample', 1, bakeLimits.supersample);
  return {
    size: [width, height, depth ?? 1],
    // A field is constant along the axes that it lacks, so one sample there is enough.
    samples: [n, shape.dimensions > 1 ? n : 1, volume && shape.dimensions > 2 ? n : 1],
    volume,
    slice: volume ? [0, cuts[0]] : [cuts[0], cuts[1] ?? 0],
    frames: frames === undefined ? 1 : whole(frames, 'frames', 1, bakeLimits.frames),
    along: readLoopAxis(options, shape, volume),
  };
}

/** The region with nothing left out. Refuses one that leaves the bake, or that is too large to hold. */
export function readRegion(region: unknown, { size, frames }: Grid, inMemory = true): Required<Region> {
  const given = region === undefined ? {} : region;
  if (!isRecord(given)) fail('region', `${show(given)} is no region; use { x, y, width, height }`);
  checkKeys(given, ['x', 'y', 'z', 'width', 'height', 'depth'], 'region', 'key');
  const span = (start: string, length: string, total: number): number[] => {
    const { [start]: first = 0 } = given;
    const room = total - whole(first, `region.${start}`, 0, total - 1);
    const { [length]: count = room } = given;
    return [total - room, whole(count, `region.${length}`, 1, room)];
  };
  const [x, width] = span('x', 'width', size[0]);
  const [y, height] = span('y', 'height', size[1]);
  const [z, depth] = span('z', 'depth', size[2] * frames);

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
function readLoopAxis({ frames, along }: BakeOptions, shape: Shape, volume: boolean): LoopAxis | undefined {
  if (frames === undefined)
    return along === undefined ? along : fail('along', 'it needs frames, such as frames: 32');
  const moving: LoopAxis[] = [];
  if (!volume && shape.dimensions > 2) moving.push('z');
  if (shape.dimensions > 3) moving.push('w');
  if (shape.turns) moving.push('phase');

  const more = `give the field dimensions: ${volume || along === 'w' ? 4 : 3}`;
  if (along === undefined) return moving[0] ?? fail('frames', `nothing in this field moves; ${more}`);
  choice(['z', 'w', 'phase'], '').parse(along, 'along');
  if (moving.includes(along)) return along;
  const cause = volume && along === 'z' ? 'a volume spans z' : `this field does not change along ${along}`;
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
