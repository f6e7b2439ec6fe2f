// The contents of dist/noisetile.browser.js, for a page that has no bundler.
export * from './index.js';
export * from './engines/index.js';
export * from './formats/index.js';
export * from './presets/index.js';
