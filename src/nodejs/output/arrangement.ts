import type { Grid } from '../../bake/grid.js';
import type { Region } from '../../bake/options.js';
import { fail } from '../../error.js';
import { spriteSheetGrid } from '../../formats/sprite-sheet.js';
import { formatOf, TRAITS } from './file-formats.js';
import type { FileOptions } from './options.js';
import { withSuffix } from './paths.js';

/** How the slices of a bake are shared out among files. */
export interface Arrangement {
  readonly paths: readonly string[];
  /** Slices in each file. */
  readonly depth: number;
  /** Whether those are frames or faces, which stay apart, and not the depth of a volume. */
  readonly layers: boolean;
  /** Of the sprite sheet, if they make one. */
  readonly columns?: number;
}

/** The faces of a cube in WebGL's order, by the names that three.js and Babylon.js give their files. */
const FACES = ['px', 'nx', 'py', 'ny', 'pz', 'nz'];

/** Does as the options ask, and otherwise what suits the format. */
export function arrange(
  path: string,
  grid: Grid,
  region: Required<Region>,
  options: FileOptions,
): Arrangement {
  const format = formatOf(path);
  const { frames: holdsFrames, slices: holdsSlices } = TRAITS[format];
  const loops = grid.along !== undefined;
  const wantsSpriteSheet = options.sheet || options.columns !== undefined;
  const wantsSequence = options.sequence || path.includes('{frame}');
  if (grid.projection === 'cube') return arrangeCube(path, loops, region, wantsSpriteSheet, options);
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
  // A loop of volumes has an axis more than any file.
  const splits = wantsSequence || frameDepth > 1 || (loops && !holdsFrames && !wantsSpriteSheet);
  const depth = splits ? frameDepth : region.depth;
  const layers = depth > 1 && (format === 'apng' || (loops && !splits));
  const fits = layers ? holdsFrames : holdsSlices;
  return {
    paths: splits ? numberPaths(path, region, depth) : [path],
    depth,
    layers,
    columns: depth > 1 && (wantsSpriteSheet || !fits) ? spriteSheetGrid(depth, options).columns : undefined,
  };
}

/** A cube is one KTX2 file, one sprite sheet, or a file for each face. A loop is a sequence of cubes. */
function arrangeCube(
  path: string,
  loops: boolean,
  region: Required<Region>,
  wantsSpriteSheet: boolean,
  options: FileOptions,
): Arrangement {
  const depth = FACES.length;
  if (region.z % depth || region.depth % depth) fail('region', 'z and depth must be whole cubes of 6 faces');
  const paths = loops || path.includes('{frame}') ? numberPaths(path, region, depth) : [path];
  if (wantsSpriteSheet)
    return { paths, depth, layers: true, columns: spriteSheetGrid(depth, options).columns };
  if (formatOf(path) === 'ktx2') return { paths, depth, layers: true };
  // A sprite sheet of one cell turns a face upright.
  const faces = paths.flatMap((cube) => FACES.map((face) => withSuffix(cube, `-${face}`)));
  return { paths: faces, depth: 1, layers: false, columns: 1 };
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
