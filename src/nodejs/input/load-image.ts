import { readFile } from 'node:fs/promises';
import { fail } from '../../error.js';
import { decodePng } from '../../formats/png/decode.js';
import { checkKeys } from '../../graph/suggest.js';
import { choice } from '../../graph/options.js';
import { type Content, CONTENTS, type FloatImage } from '../../image/image.js';
import { onFile } from '../file-error.js';
import { decodeExr } from './decode-exr.js';
import { decodePhoto } from './decode-photo.js';

export interface LoadImageOptions {
  /**
   * What the values stand for. By default JPEG, WebP, RGB OpenEXR and a PNG with a colour tag are `'color'`, and
   * other files are `'data'`.
   */
  readonly content?: Content;
  /** Hears if the file may have been taken for something that it is not. */
  readonly onNote?: (message: string) => void;
}

/** How each format starts, with the bytes read as Latin-1. */
const SIGNATURES = {
  PNG: /^\x89PNG/,
  JPEG: /^\xff\xd8\xff/,
  WebP: /^RIFF.{4}WEBP/s,
  OpenEXR: /^v\/1/,
};

/** Where a PNG's header gives the bits of a sample. */
const PNG_BITS_AT = 24;

/** The format that a file's first bytes show. Its name may say otherwise. */
export function imageFormatOf(start: Uint8Array): keyof typeof SIGNATURES | undefined {
  const text = String.fromCharCode(...start.subarray(0, 12));
  return (Object.keys(SIGNATURES) as (keyof typeof SIGNATURES)[]).find((name) => SIGNATURES[name].test(text));
}

/** Reads a PNG, JPEG, WebP or OpenEXR file as floats, lowest row first. */
export async function loadImage(path: string, options: LoadImageOptions = {}): Promise<FloatImage> {
  checkKeys(options, ['content', 'onNote']);
  const { content, onNote } = options;
  if (content !== undefined) choice(CONTENTS, '').parse(content, 'content');
  const file = await onFile('read', path, () => readFile(path));
  const format =
    imageFormatOf(file) ?? fail('', 'this is not a PNG, JPEG, WebP or OpenEXR file; save the image as one');
  if (format === 'OpenEXR') return decodeExr(file, content);
  if (format !== 'PNG') return decodePhoto(file, format, content);

  const image = decodePng(file, { content });
  if (!content && image.content === 'color' && image.channels === 1 && file[PNG_BITS_AT] === 16) {
    onNote?.(
      'this grey 16-bit PNG has a colour tag, so it is read as sRGB colour, which darkens its values; ' +
        'if it holds heights, give its image node "content": "data"',
    );
  }
  return image;
}
