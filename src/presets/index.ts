import type { Material } from '../material/types.js';
import { bark } from './bark.js';
import { brickWall } from './brick-wall.js';
import { brushedMetal } from './brushed-metal.js';
import { caustics } from './caustics.js';
import { cloudDetail } from './cloud-detail.js';
import { cloudShape } from './cloud-shape.js';
import { clouds } from './clouds.js';
import { cobblestone } from './cobblestone.js';
import { crackedMud } from './cracked-mud.js';
import { erodedTerrain } from './eroded-terrain.js';
import { fabric } from './fabric.js';
import { granite } from './granite.js';
import { hammeredCopper } from './hammered-copper.js';
import { hexTiles } from './hex-tiles.js';
import { lava } from './lava.js';
import { leather } from './leather.js';
import { marble } from './marble.js';
import { rust } from './rust.js';
import { sand } from './sand.js';
import { wood } from './wood.js';

export type { Maps, Preset, SurfaceMaps } from './preset.js';
export {
  bark,
  brickWall,
  brushedMetal,
  caustics,
  cloudDetail,
  cloudShape,
  clouds,
  cobblestone,
  crackedMud,
  erodedTerrain,
  fabric,
  granite,
  hammeredCopper,
  hexTiles,
  lava,
  leather,
  marble,
  rust,
  sand,
  wood,
};

/** Every preset by its name. */
export const presets: Readonly<Record<string, Material>> = /* @__PURE__ */ Object.freeze({
  marble,
  granite,
  wood,
  bark,
  'brick-wall': brickWall,
  cobblestone,
  'hex-tiles': hexTiles,
  'cracked-mud': crackedMud,
  sand,
  'eroded-terrain': erodedTerrain,
  lava,
  rust,
  'brushed-metal': brushedMetal,
  'hammered-copper': hammeredCopper,
  leather,
  fabric,
  clouds,
  caustics,
  'cloud-shape': cloudShape,
  'cloud-detail': cloudDetail,
});
