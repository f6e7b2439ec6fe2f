import type { Grid } from '../../bake/grid.js';
import { bakeLimits, type BakeOptions, type Region } from '../../bake/options.js';
import { planBake } from '../../bake/plan.js';
import { readRegion } from '../../bake/read-options.js';
import { fail } from '../../error.js';
import { checkBits } from '../../formats/bits.js';
import type { Ktx2Options } from '../../formats/ktx2.js';
import type { Field } from '../../graph/field.js';
import { integerRanges } from '../../image/integer-ranges.js';
import { describeGraph } from '../../graph/describe.js';
import { isPortable } from '../browser/portable-field.js';
import { resolveAny } from '../../nodes/fields.js';
import { arrange } from './arrangement.js';
import { createEncoder, holdsIntegers, type Encoding } from './encoders.js';
import type { FileFormat, FileOptions } from './options.js';
import { formatOf, mipPath } from './paths.js';

/** A checked bake to disk. It has one or more equal parts, each a file or a file with its mips. */
export interface OutputPlan {
  readonly field: Field;
  readonly options: BakeOptions;
  readonly region: Required<Region>;
  /** Work per texel, in evaluations of 2D Perlin noise. */
  readonly cost: number;
  /** Whether another thread can bake it. Custom nodes exist only on this one. */
  readonly portable: boolean;
  readonly paths: readonly string[];
  /** Of a part. */
  readonly encoding: Encoding;
  readonly texture: Pick<Ktx2Options, 'mips' | 'wrap' | 'layers' | 'topDown'>;
  /** Of the sprite sheet, if there is one. */
  readonly columns?: number;
  /** Whether bands go straight to disk. If not, a part is put together in memory. */
  readonly streams: boolean;
}

/** The most texels in one bake to disk, 65536². */
const MAX_TEXELS = 2 ** 32;

/** The default comes first. */
const BITS: Record<FileFormat, readonly (8 | 16 | 32)[]> = {
  png: [8, 16],
  apng: [8, 16],
  exr: [32, 16],
  ktx2: [8, 16, 32],
  r16: [16],
  f32: [32],
};

const FILE_KEYS = ['bits', 'range', 'dither', 'mips', 'sequence', 'sheet', 'columns', 'fps', 'topDown'];

/** The options that stay behind when a band is sent off to be baked. */
const LOCAL_KEYS = [...FILE_KEYS, 'onProgress', 'signal'];

/** Checks everything that can be wrong with a bake to `path` before any of it is done. */
export function planOutput(field: Field, path: string, given: FileOptions): OutputPlan {
  const graph = resolveAny(field, { params: given.params });
  const { grid, layout, cost } = planBake(
    field,
    { ...given, region: { width: 1, height: 1, depth: 1 } },
    FILE_KEYS,
  );
  const region = readRegion(given.region, grid, false);
  const format = formatOf(path);
  const { bits = BITS[format][0], range, dither, mips, fps, topDown } = given;
  const options = Object.fromEntries(Object.entries(given).filter(([key]) => !LOCAL_KEYS.includes(key)));
  checkBits(bits, BITS[format], `a .${format} file`);

  const { paths, depth, layers, columns } = arrange(path, grid, region, given);

  const plan: OutputPlan = {
    field,
    options,
    region,
    cost: cost * grid.samples[0] * grid.samples[1] * grid.samples[2],
    portable: isPortable(graph),
    paths,
    encoding: {
      ...{ format, bits, range, dither, fps, origin: { x: region.x, y: region.y } },
      layout: { ...layout, width: region.width, height: region.height, depth },
    },
    texture: { mips, topDown, wrap: describeGraph(graph).tiles, layers },
    columns,
    streams: format !== 'ktx2' && !columns && !mips,
  };
  if (mips) checkMips(plan, grid);
  checkSize(plan);
  if (holdsIntegers(plan.encoding)) integerRanges(layout, range);
  else if (range)
    fail('range', `this .${format} file holds floats, which are stored as they are; leave it out`);
  // An encoder refuses what its format cannot hold.
  if (format !== 'ktx2') createEncoder({ ...plan.encoding, layout: { ...layout, depth: 1 } });
  return plan;
}

/** Every file that a plan writes. */
export function filesOf({ paths, encoding: { format, layout }, texture }: OutputPlan): string[] {
  const longest = Math.max(layout.width, layout.height, texture.layers ? 1 : layout.depth);
  const length = texture.mips && format !== 'ktx2' ? Math.floor(Math.log2(longest)) + 1 : 1;
  return paths.flatMap((path) => Array.from({ length }, (_, level) => mipPath(path, level)));
}

function checkMips({ encoding: { layout }, columns }: OutputPlan, { size }: Grid): void {
  if (columns) fail('mips', 'the cells of a sprite sheet would bleed together; write a .ktx2 file');
  if (layout.width < size[0] || layout.height < size[1] || layout.depth < size[2]) {
    fail('mips', 'they wrap around the whole tile, so they cannot be made from a part of it');
  }
}

function checkSize({ region, encoding, streams }: OutputPlan): void {
  const total = region.width * region.height * region.depth;
  if (total > MAX_TEXELS) fail('size', `${total} texels are over the limit of 65536²; bake regions of it`);
  const { width, height, depth, channels } = encoding.layout;
  if (!streams && width * height * depth * (channels > 2 ? 4 : channels) > bakeLimits.texels) {
    fail(
      'size',
      `KTX2, mips and sprite sheets are made in memory, up to ${bakeLimits.texels} values (8192² RGBA); ` +
        'write a plain PNG, OpenEXR or raw file, which streams',
    );
  }
}
