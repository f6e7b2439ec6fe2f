import { extname } from 'node:path';
import type { Grid } from '../../bake/grid.js';
import { bakeLimits, type BakeOptions, type Region } from '../../bake/options.js';
import { planBake } from '../../bake/plan.js';
import { readRegion } from '../../bake/read-options.js';
import { fail, show } from '../../error.js';
import { checkBits } from '../../formats/bits.js';
import type { Ktx2Options } from '../../formats/ktx2.js';
import { sheetGrid } from '../../formats/sprite-sheet.js';
import type { Field } from '../../graph/field.js';
import { describe } from '../../nodes/fields.js';
import { createEncoder, type Encoding } from './encoders.js';
import { FILE_FORMATS, type FileFormat, type FileOptions } from './options.js';

/** A checked bake to disk. It has one or more equal parts, each a file or a file with its mips. */
export interface OutputPlan {
  readonly field: Field;
  readonly options: BakeOptions;
  readonly region: Required<Region>;
  /** Work per texel, in evaluations of 2D Perlin noise. */
  readonly cost: number;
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

const ONE_PICTURE = 'this bake is one picture; give it frames, or a size with a depth';

const FILE_KEYS = ['bits', 'dither', 'mips', 'sequence', 'sheet', 'columns', 'fps', 'topDown'];

/** Checks everything that can be wrong with a bake to `path` before any of it is done. */
export function planOutput(field: Field, path: string, given: FileOptions): OutputPlan {
  const { tiles } = describe(field, { params: given.params });
  const { grid, layout, cost } = planBake(
    field,
    { ...given, region: { width: 1, height: 1, depth: 1 } },
    FILE_KEYS,
  );
  const region = readRegion(given.region, grid, false);
  const format = formatOf(path);
  const { bits = BITS[format][0], dither, mips, sequence, sheet, columns, fps, topDown, ...rest } = given;
  const { onProgress: _, signal: __, ...options } = rest;
  checkBits(bits, BITS[format], `a .${format} file`);

  const loops = grid.along !== undefined;
  const frameDepth = loops ? grid.size[2] : 1;
  const asSheet = sheet || columns !== undefined;
  // A loop of volumes has an axis more than any file, and OpenEXR has no animation.
  const mustSplit = frameDepth > 1 || (loops && format === 'exr' && !asSheet);
  const splits = sequence || path.includes('{frame}') || mustSplit;
  const depth = splits ? frameDepth : region.depth;
  const paths = splits ? numberPaths(path, region, depth) : [path];
  const animated = format === 'apng' || (format === 'png' && loops && !splits);
  const holdsSlices = animated || !['png', 'exr'].includes(format);
  const cells = depth > 1 && (asSheet || !holdsSlices) ? sheetGrid(depth, { columns }) : undefined;

  const plan: OutputPlan = {
    field,
    options,
    region,
    cost: cost * grid.samples[0] * grid.samples[1] * grid.samples[2],
    paths,
    encoding: {
      ...{ format, bits, dither, fps, origin: { x: region.x, y: region.y } },
      layout: { ...layout, width: region.width, height: region.height, depth },
    },
    texture: { mips, topDown, wrap: tiles, layers: depth > 1 && (animated || (loops && !splits)) },
    columns: cells?.columns,
    streams: format !== 'ktx2' && !cells && !mips,
  };
  if (splits && !loops && !grid.volume) fail('sequence', ONE_PICTURE);
  if (asSheet && !loops && !grid.volume) fail('sheet', ONE_PICTURE);
  if (asSheet && splits && depth === 1)
    fail('sheet', 'each file of this sequence is one picture; choose one of the two');
  if (mips) checkMips(plan, grid);
  checkSize(plan);
  if (format !== 'ktx2') createEncoder({ ...plan.encoding, layout: { ...layout, depth: 1 } });
  return plan;
}

export function formatOf(path: string): FileFormat {
  const extension = extname(path).slice(1).toLowerCase();
  const format = FILE_FORMATS.find((known) => known === extension);
  return format ?? fail('', `${show(path)} names no format; end it in .${FILE_FORMATS.join(', .')}`);
}

/** Puts `suffix` before the extension. */
export function withSuffix(path: string, suffix: string): string {
  return path.slice(0, path.length - extname(path).length) + suffix + extname(path);
}

/** Files are numbered as in the whole bake, so that regions of it add up to one sequence. */
function numberPaths(path: string, region: Required<Region>, depth: number): string[] {
  if (region.z % depth || region.depth % depth)
    fail('region', `z and depth must be whole frames of ${depth} slices`);
  const pattern = path.includes('{frame}') ? path : withSuffix(path, '-{frame}');
  return Array.from({ length: region.depth / depth }, (_, index) =>
    pattern.replaceAll('{frame}', String(region.z / depth + index).padStart(4, '0')),
  );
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
