import type { Grid } from '../../bake/grid.js';
import { bakeLimits, type Region } from '../../bake/options.js';
import type { TextureSpec } from '../../engines/textures.js';
import { fail } from '../../error.js';
import { checkBits } from '../../formats/bits.js';
import type { Ktx2Options } from '../../formats/ktx2.js';
import { spriteSheetGrid } from '../../formats/sprite-sheet.js';
import { integerRanges } from '../../image/integer-ranges.js';
import type { Layout } from '../../image/layout.js';
import { repeatingAxes } from '../../image/mips.js';
import { arrange } from './arrangement.js';
import { checkPhoto } from './encode-photo.js';
import { createEncoder, type Encoding } from './encoders.js';
import { formatOf, holdsIntegers, TRAITS } from './file-formats.js';
import type { FileFormat, FileOptions } from './options.js';
import { mipPath } from './paths.js';

/** How one map, or several packed together, are stored. It has one or more equal parts, such as the frames of a sequence. */
export interface TexturePlan {
  readonly name: string;
  /** Where each channel comes from. Without it, the texture is the map of its name. */
  readonly packing?: TextureSpec;
  /** Whether it goes into a .glb file, in place of a file of its own. */
  readonly embedded?: boolean;
  /** The file of each part. Mip levels may add more. */
  readonly paths: readonly string[];
  /** Of a part. */
  readonly encoding: Encoding;
  readonly levels: Pick<Ktx2Options, 'mips' | 'wrap' | 'layers' | 'topDown'>;
  /** Of the sprite sheet, if there is one. */
  readonly columns?: number;
  /** Whether bands go straight to disk. If not, each part is put together in memory. */
  readonly streams: boolean;
}

interface BakedArea {
  readonly grid: Grid;
  readonly region: Required<Region>;
  /** For each axis, whether the field repeats after one tile. */
  readonly tiles: readonly boolean[];
}

/** Checks that the file at `path` can hold a map in the way that the options ask for. */
export function planTexture(
  {
    name,
    packing,
    path,
    layout: baked,
  }: Pick<TexturePlan, 'name' | 'packing'> & { path: string; layout: Layout },
  { grid, region, tiles }: BakedArea,
  given: FileOptions,
): TexturePlan {
  const format = formatOf(path);
  const { bits = defaultBits(name, format), range, dither, quality, mips, fps, topDown } = given;
  checkBits(bits, TRAITS[format].bits, `a .${format} file`);
  const { paths, depth, layers, columns } = arrange(path, grid, region, given);
  const layout = { ...baked, width: region.width, height: region.height, depth };
  const origin = { x: region.x, y: region.y };
  // A sphere has no seam, whether or not its field tiles.
  const wrap = repeatingAxes(layout).map((repeats, axis) => repeats && (tiles[axis] || !!layout.projection));

  const plan: TexturePlan = {
    name,
    packing,
    paths,
    encoding: { format, bits, range, dither, quality, fps, origin, layout },
    levels: { mips, topDown, wrap, layers },
    columns,
    streams: !!TRAITS[format].streams && !columns && !mips,
  };
  if (mips) checkMips(plan, grid);
  if (!plan.streams) checkMemory(layout);
  checkEncoding(plan);
  return plan;
}

/** Every file of a texture. */
export function filesOf({ paths, encoding: { format, layout }, levels }: TexturePlan): string[] {
  const longest = Math.max(layout.width, layout.height, levels.layers ? 1 : layout.depth);
  const length = levels.mips && format !== 'ktx2' ? Math.floor(Math.log2(longest)) + 1 : 1;
  return paths.flatMap((path) => Array.from({ length }, (_, level) => mipPath(path, level)));
}

/** Eight bits of height show as terraces. */
function defaultBits(map: string, format: FileFormat): 8 | 16 | 32 {
  const { bits } = TRAITS[format];
  return map === 'height' && bits[0] === 8 && bits.includes(16) ? 16 : bits[0];
}

function checkMips({ encoding: { layout }, columns }: TexturePlan, { size }: Grid): void {
  if (columns && layout.projection === 'cube') fail('mips', 'for the mips of a cube, write a .ktx2 file');
  if (columns) fail('mips', 'the cells of a sprite sheet would bleed together; write a .ktx2 file');
  if (layout.width < size[0] || layout.height < size[1] || layout.depth < size[2]) {
    fail('mips', 'they wrap around the whole tile, so they cannot be made from a part of it');
  }
}

function checkMemory({ width, height, depth, channels }: Layout): void {
  if (width * height * depth * (channels > 2 ? 4 : channels) <= bakeLimits.texels) return;
  fail(
    'size',
    `this file is made in memory, which holds up to ${bakeLimits.texels} values (8192² RGBA); ` +
      'only PNG, OpenEXR and raw files without mips or sprite sheets stream to disk',
  );
}

function checkEncoding({ encoding, columns = 1 }: TexturePlan): void {
  const { format, range, quality, layout } = encoding;
  if (holdsIntegers(encoding)) integerRanges(layout, range);
  else if (range)
    fail('range', `this .${format} file holds floats, which are stored as they are; leave it out`);

  if (TRAITS[format].lossySize) {
    const { rows } = spriteSheetGrid(layout.depth, { columns });
    return checkPhoto({
      ...encoding,
      layout: { ...layout, width: columns * layout.width, height: rows * layout.height },
    });
  }
  if (quality !== undefined) fail('quality', `a .${format} file loses nothing; it is for JPEG and WebP`);
  // An encoder refuses what its format cannot hold.
  if (TRAITS[format].streams) createEncoder({ ...encoding, layout: { ...layout, depth: 1 } });
}
