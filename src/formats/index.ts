export type { Band, BandEncoder, EncodedBand } from './bands.js';
export type { Deflate } from './deflate.js';
export { createExrEncoder, encodeExr, type ExrOptions } from './exr.js';
export { encodeKtx2, type Ktx2Options } from './ktx2.js';
export { decodePng, type DecodePngOptions } from './png/decode.js';
export { createPngEncoder, encodeApng, encodePng, type ApngOptions, type PngOptions } from './png/encode.js';
export { createRawEncoder, encodeF32, encodeR16 } from './raw.js';
export { spriteSheet, type SpriteSheetOptions } from './sprite-sheet.js';
