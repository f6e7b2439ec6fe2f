export { exportMaterial, type ExportOptions } from './export-material.js';
export { type Target, TARGETS } from './textures.js';
