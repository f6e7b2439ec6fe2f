import { fail } from '../../error.js';
import { createQuantizer } from '../../formats/quantize.js';
import { integer } from '../../graph/options.js';
import type { FloatImage } from '../../image/image.js';
import { loadSharp } from '../optional-packages.js';
import type { Encoding } from './encoders.js';
import { TRAITS } from './file-formats.js';

const DEFAULT_QUALITY = 90;

/** Refuses what JPEG or WebP cannot hold. */
export function checkPhoto({ format, quality = DEFAULT_QUALITY, layout }: Encoding): void {
  integer(DEFAULT_QUALITY, 1, 100, '').parse(quality, 'quality');
  const longest = TRAITS[format].lossySize!;
  if (Math.max(layout.width, layout.height) > longest) {
    fail('size', `a .${format} file is at most ${longest} texels wide and high; write a PNG`);
  }
  if (format === 'jpg' && layout.channels === 4)
    fail('', 'a JPEG cannot hold alpha; write a PNG or a WebP file');
}

/** Encodes an upright JPEG or WebP file. The channels and their scales are those of an 8-bit PNG. */
export async function encodePhoto(image: FloatImage, encoding: Encoding): Promise<Uint8Array> {
  const { format, quality = DEFAULT_QUALITY } = encoding;
  const { width, height, data } = image;
  const channels = (image.channels === 2 ? 3 : image.channels) as 1 | 3 | 4;
  const quantize = createQuantizer(image, 8, encoding);
  const samples = new Uint8Array(width * height * channels);
  for (let y = 0; y < height; y++) {
    const target = samples.subarray((height - 1 - y) * width * channels);
    quantize(data.subarray(y * width * image.channels), y, target, channels);
  }

  const sharp = await loadSharp();
  const photo = sharp(samples, { raw: { width, height, channels }, limitInputPixels: false });
  if (format === 'webp') {
    // `exact` keeps the colour under an alpha of 0.
    return photo.webp({ quality, lossless: quality === 100, smartSubsample: true, exact: true }).toBuffer();
  }
  // Colour at half the resolution, as JPEG usually has it, would blur normals and packed maps.
  return photo
    .toColourspace(channels === 1 ? 'b-w' : 'srgb')
    .jpeg({ quality, chromaSubsampling: '4:4:4' })
    .toBuffer();
}
