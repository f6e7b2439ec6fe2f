import type { Grid } from '../../bake/grid.js';
import type { Region } from '../../bake/options.js';
import { fail } from '../../error.js';
import { spriteSheetGrid } from '../../formats/sprite-sheet.js';
import type { FileOptions } from './options.js';
import { formatOf, withSuffix } from './paths.js';

/** How the slices of a bake are shared out among files. */
export interface Arrangement {
  readonly paths: readonly string[];
  /** Slices in each file. */
  readonly depth: number;
  /** Whether those are frames, which stay apart, and not the depth of a volume. */
  readonly layers: boolean;
  /** Of the sprite sheet, if they make one. */
  readonly columns?: number;
}

/** Does as the options ask, and otherwise what suits the format. */
export function arrange(
  path: string,
  grid: Grid,
  region: Required<Region>,
  options: FileOptions,
): Arrangement {
  const format = formatOf(path);
  const loops = grid.along !== undefined;
  const wantsSpriteSheet = options.sheet || options.columns !== undefined;
  const wantsSequence = options.sequence || path.includes('{frame}');
  if ((wantsSpriteSheet || wantsSequence) && !loops && !grid.volume) {
    fail(
      wantsSpriteSheet ? 'sheet' : 'sequence',
      'this bake is one picture; give it frames, or a size with a depth',
    );
  }

  const frameDepth = loops ? grid.size[2] : 1;
  if (wantsSpriteSheet && wantsSequence && frameDepth === 1) {
    fail('sheet', 'each file of this sequence is one picture; choose one of the two');
  }
  // A loop of volumes has an axis more than any file, and OpenEXR has no animation.
  const splits = wantsSequence || frameDepth > 1 || (loops && format === 'exr' && !wantsSpriteSheet);
  const depth = splits ? frameDepth : region.depth;
  const layers = depth > 1 && (format === 'apng' || (loops && !splits));
  const holdsSlices = format === 'png' ? layers : format !== 'exr';
  return {
    paths: splits ? numberPaths(path, region, depth) : [path],
    depth,
    layers,
    columns:
      depth > 1 && (wantsSpriteSheet || !holdsSlices) ? spriteSheetGrid(depth, options).columns : undefined,
  };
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
