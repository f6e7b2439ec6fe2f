import { fail, NoisetileError } from '../../error.js';
import { checkImageSize, dequantize } from '../../formats/dequantize.js';
import { flipRows } from '../../image/flip-rows.js';
import type { Content, FloatImage } from '../../image/image.js';
import { loadSharp } from '../optional-packages.js';

/** Decodes JPEG or WebP, turned upright as its EXIF orientation says. Colour is converted from its profile to sRGB. */
export async function decodePhoto(
  file: Uint8Array,
  format: string,
  content: Content = 'color',
): Promise<FloatImage> {
  const sharp = await loadSharp();
  // Cameras write files that draw warnings, which do no harm.
  const photo = sharp(file, {
    autoOrient: true,
    ignoreIcc: content !== 'color',
    limitInputPixels: false,
    failOn: 'error',
  });
  try {
    const header = await photo.metadata();
    checkImageSize(header.width, header.height, format);
    const space = header.channels === 1 ? 'b-w' : 'srgb';
    const { data, info } = await photo.toColourspace(space).raw().toBuffer({ resolveWithObject: true });
    const samples = flipRows(new Uint8Array(data), info.height);
    return dequantize({ width: info.width, height: info.height, samples, max: 255 }, content);
  } catch (error) {
    if (error instanceof NoisetileError) throw error;
    return fail(
      '',
      `this ${format} is damaged (${(error as Error).message.split('\n')[0]}); save or copy it again`,
    );
  }
}
