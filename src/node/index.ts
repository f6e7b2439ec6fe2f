export { type BrowserBaker, createBrowserBaker } from './browser-baker.js';
export { type BrowserOptions, findBrowsers, type FoundBrowser } from './find-browser.js';
export {
  launchBrowser,
  type LaunchBrowserOptions,
  type LaunchedBrowser,
  NoBrowserError,
} from './launch-browser.js';
export { isSoftwareRenderer, type Stack } from './stacks.js';
