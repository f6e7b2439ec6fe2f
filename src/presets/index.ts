import type { Material } from '../material/types.js';
import { bark } from './bark.js';
import { brickWall } from './brick-wall.js';
import { brushedMetal } from './brushed-metal.js';
import { caustics } from './caustics.js';
import { cloudDetail } from './cloud-detail.js';
import { clouds } from './clouds.js';
import { cloudShape } from './cloud-shape.js';
import { cobblestone } from './cobblestone.js';
import { crackedMud } from './cracked-mud.js';
import { erodedTerrain } from './eroded-terrain.js';
import { fabric } from './fabric.js';
import { fallenLeaves } from './fallen-leaves.js';
import { granite } from './granite.js';
import { grass } from './grass.js';
import { gravel } from './gravel.js';
import { hammeredCopper } from './hammered-copper.js';
import { hexTiles } from './hex-tiles.js';
import { lava } from './lava.js';
import { leather } from './leather.js';
import { marble } from './marble.js';
import { rivetedPlate } from './riveted-plate.js';
import { roofTiles } from './roof-tiles.js';
import { rust } from './rust.js';
import { sand } from './sand.js';
import { scratchedPaint } from './scratched-paint.js';
import { snow } from './snow.js';
import { terrazzo } from './terrazzo.js';
import { treadPlate } from './tread-plate.js';
import { wood } from './wood.js';

export type { Maps, Preset, SurfaceMaps } from './preset.js';
export {
  bark,
  brickWall,
  brushedMetal,
  caustics,
  cloudDetail,
  clouds,
  cloudShape,
  cobblestone,
  crackedMud,
  erodedTerrain,
  fabric,
  fallenLeaves,
  granite,
  grass,
  gravel,
  hammeredCopper,
  hexTiles,
  lava,
  leather,
  marble,
  rivetedPlate,
  roofTiles,
  rust,
  sand,
  scratchedPaint,
  snow,
  terrazzo,
  treadPlate,
  wood,
};

/** Every preset by its name. */
export const presets: Readonly<Record<string, Material>> = /* @__PURE__ */ Object.freeze({
  marble,
  granite,
  terrazzo,
  wood,
  bark,
  'brick-wall': brickWall,
  cobblestone,
  'hex-tiles': hexTiles,
  'roof-tiles': roofTiles,
  'cracked-mud': crackedMud,
  sand,
  gravel,
  grass,
  'fallen-leaves': fallenLeaves,
  snow,
  'eroded-terrain': erodedTerrain,
  lava,
  rust,
  'scratched-paint': scratchedPaint,
  'riveted-plate': rivetedPlate,
  'tread-plate': treadPlate,
  'brushed-metal': brushedMetal,
  'hammered-copper': hammeredCopper,
  leather,
  fabric,
  clouds,
  caustics,
  'cloud-shape': cloudShape,
  'cloud-detail': cloudDetail,
});
