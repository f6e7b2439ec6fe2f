export { NoisetileError } from './error.js';
export type { Content, FloatImage, Pixels, Range } from './image/image.js';
