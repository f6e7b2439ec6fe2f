export { openTestPage, type TestPage, type TestPageOptions } from './open-test-page.js';
export type { RenderOptions, TextureInput, UintImage, UniformValue } from './render-options.js';
export type { ToleranceOption } from './matchers/match.js';
export { type ImageMatchers, matchers } from './matchers/matchers.js';
export type { MatchFieldOptions } from './matchers/to-match-field.js';
export type { SnapshotOptions } from './matchers/to-match-float-snapshot.js';
export type { Reference } from './matchers/to-match-function.js';
