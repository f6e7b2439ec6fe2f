export { applyPreset, type PresetOptions } from './apply-preset.js';
export { bakeTexture, type BakeTextureOptions } from './bake-texture.js';
export { injectFields } from './inject-fields.js';
export type { Injection, InjectOptions, Slots } from './inject/options.js';
export type { Space } from './inject/spaces.js';
export { toTexture, type TextureOptions } from './to-texture.js';
export { toUniforms } from './to-uniforms.js';
