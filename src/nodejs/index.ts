export { type BrowserBaker, createBrowserBaker } from './browser/browser-baker.js';
export { type BrowserOptions, findBrowsers, type FoundBrowser } from './browser/find-browser.js';
export {
  launchBrowser,
  type LaunchBrowserOptions,
  type LaunchedBrowser,
  NoBrowserError,
} from './browser/launch-browser.js';
export { isSoftwareRenderer, type Stack } from './browser/stacks.js';
export { loadImage, type LoadImageOptions } from './input/load-image.js';
export { loadMaterial, loadRecipe, type LoadRecipeOptions } from './input/load-recipe.js';
export { createFileBaker, type FileBaker } from './output/file-baker.js';
export type { FileFormat, FileOptions, MaterialFileOptions, WrittenFile } from './output/options.js';
export type { FileBake, MaterialFileBake } from './output/result.js';
export type { FileBakerOptions } from './output/runner.js';
export { writeFileAtomically } from './output/write-atomically.js';
