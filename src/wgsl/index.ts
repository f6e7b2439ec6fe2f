export type { WgslBinding } from './bindings.js';
export {
  composeWgsl,
  type WgslCode,
  type WgslMaterialOptions,
  type WgslMaterialShader,
  type WgslOptions,
  type WgslShader,
} from './compose-wgsl.js';
export { createResources, type WgslResources } from './resources.js';
export type { WgslParam } from './uniform-struct.js';
