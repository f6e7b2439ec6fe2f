export { NoisetileError } from './error.js';
export type { Content, FloatImage, Pixels, Range } from './image/image.js';
export { bakeLimits, type BakeOptions, type LoopAxis, type Region } from './bake/options.js';
export type { Layout, SourceImage } from './image/layout.js';
export { createMips, type MipOptions } from './image/mips.js';
export { compare, type Comparison, type TexelPlace } from './check/compare.js';
export {
  type Axis,
  type AxisSeam,
  formatSeam,
  measureSeams,
  type SeamOptions,
  type SeamReport,
} from './check/seams.js';
