import { fail, show } from '../../error.js';
import { checkKeys } from '../../graph/suggest.js';
import { CONTENTS, type Content, type FloatImage } from '../../image/image.js';
import { concat } from '../bytes.js';
import { checkImageSize, dequantize } from '../dequantize.js';
import { damaged, readChunks, viewOf, type Chunk } from './chunks.js';
import { readSamples, type Header } from './scanlines.js';

export interface DecodePngOptions {
  /**
   * `'color'` decodes sRGB to linear light, `'data'` gives 0..1 as stored, and `'normal'` −1..1.
   * By default a file that is tagged with a colour space is colour, and any other is data.
   */
  readonly content?: Content;
}

const PALETTE = 3;
const COLOR_TYPES: Record<number, { samples: number; bits: number[] } | undefined> = {
  0: { samples: 1, bits: [1, 2, 4, 8, 16] },
  2: { samples: 3, bits: [8, 16] },
  3: { samples: 1, bits: [1, 2, 4, 8] },
  4: { samples: 2, bits: [8, 16] },
  6: { samples: 4, bits: [8, 16] },
};

/** Reads any PNG, lowest row first: one channel if grey, three if coloured, four if it has transparency. */
export function decodePng(file: Uint8Array | ArrayBuffer, options: DecodePngOptions = {}): FloatImage {
  checkKeys(options, ['content']);
  const chunks = readChunks(file instanceof Uint8Array ? file : new Uint8Array(file));
  const find = (type: string) => chunks.find((chunk) => chunk.type === type)?.data;
  const { content = isTaggedColor(find) ? 'color' : 'data' } = options;
  if (!CONTENTS.includes(content)) {
    fail('content', `${show(content)} is unknown; use "color", "data" or "normal"`);
  }
  const header = readHeader(chunks[0]);
  const stored = readSamples(
    header,
    concat(chunks.filter(({ type }) => type === 'IDAT').map(({ data }) => data)),
  );
  const { samples, max } = header.indexed
    ? lookUp(stored, find('PLTE') ?? damaged('no palette'), find('tRNS'))
    : withAlpha(stored, header, find('tRNS'));

  return dequantize({ width: header.width, height: header.height, samples, max }, content);
}

function readHeader({ type, data }: Chunk): Header & { indexed: boolean } {
  if (type !== 'IHDR' || data.length !== 13) damaged('no header');
  const [width, height] = [0, 4].map((at) => viewOf(data).getUint32(at));
  const [bits, colorType, compression, filtering, interlace] = data.subarray(8);
  const kind = COLOR_TYPES[colorType];
  if (!kind?.bits.includes(bits) || compression || filtering || interlace > 1 || !width || !height) {
    damaged('an impossible header');
  }
  checkImageSize(width, height, 'PNG');
  return {
    width,
    height,
    bits,
    samples: kind.samples,
    interlaced: interlace === 1,
    indexed: colorType === PALETTE,
  };
}

/** A gamma of 1 marks linear values, which need no decoding. */
function isTaggedColor(find: (type: string) => Uint8Array | undefined): boolean {
  if (find('sRGB') || find('iCCP') || find('cICP')) return true;
  const gamma = find('gAMA');
  return gamma?.length === 4 && viewOf(gamma).getUint32(0) < 90_000;
}

/** Replaces palette indices by their colours. Optimisers store grey pictures this way, so those stay grey. */
function lookUp(indices: Uint16Array, palette: Uint8Array, alphas: Uint8Array | undefined) {
  const grey = palette.every((level, at) => level === palette[at - (at % 3)]);
  const channels = alphas ? 4 : grey ? 1 : 3;
  const samples = new Uint8Array(indices.length * channels);
  indices.forEach((index, texel) => {
    if (3 * index + 3 > palette.length) damaged('a colour outside its palette');
    for (let channel = 0; channel < channels; channel++) {
      samples[texel * channels + channel] =
        channel < 3 ? palette[3 * index + channel] : (alphas?.[index] ?? 255);
    }
  });
  return { samples, max: 255 };
}

/** Widens grey with alpha, and pictures with one transparent colour `key`, to RGBA. */
function withAlpha(stored: Uint16Array, { samples: count, bits }: Header, key: Uint8Array | undefined) {
  const max = 2 ** bits - 1;
  const keyed = count % 2 === 1 && key?.length === 2 * count;
  if (count !== 2 && !keyed) return { samples: stored, max };
  const samples = new Uint16Array((stored.length / count) * 4);
  for (let from = 0, to = 0; from < stored.length; from += count, to += 4) {
    let clear = true;
    for (let channel = 0; channel < 3; channel++) {
      const sample = count === 3 ? channel : 0;
      samples[to + channel] = stored[from + sample];
      clear &&= keyed && stored[from + sample] === key[2 * sample] * 256 + key[2 * sample + 1];
    }
    samples[to + 3] = keyed ? (clear ? 0 : max) : stored[from + 1];
  }
  return { samples, max };
}
