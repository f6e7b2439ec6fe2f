export { openTestPage, type TestPage, type TestPageOptions } from './open-test-page.js';
export type { RenderOptions, TextureInput, UintImage, UniformValue } from './render-options.js';
