import { fail, show } from '../../error.js';
import { isRecord } from '../../graph/field.js';
import { LIMITS } from '../../graph/limits.js';
import type { Option } from '../../graph/option-types.js';
import { boolean, choice, integer, number, optional } from '../../graph/options.js';
import { CONTENTS, type Range } from '../../image/image.js';
import { layoutOf, type SourceImage } from '../../image/layout.js';
import { conventionOption } from '../normals.js';

/** Pixels, a texture on the context that will draw the field, or the path of an image file. */
export type ImageSource = SourceImage | WebGLTexture | string;

const src: Option<ImageSource> = {
  kind: 'custom',
  doc: 'Pixels, a WebGLTexture, or in a recipe the path of a PNG, JPEG, WebP or OpenEXR file.',
  schema: {
    anyOf: [
      { type: 'string', minLength: 1 },
      {
        type: 'object',
        required: ['width', 'height', 'data'],
        properties: {
          width: { type: 'integer' },
          height: { type: 'integer' },
          channels: { type: 'integer' },
          data: { type: 'array', items: { type: 'number' } },
        },
      },
    ],
  },
  parse(given, path) {
    if ((typeof given === 'string' && given) || given?.constructor?.name === 'WebGLTexture') return given;
    if (!isPixels(given)) {
      fail(
        path,
        `${show(given)} is no image; use an awaited bake, an ImageData, { width, height, data }, a WebGLTexture or a path`,
      );
    }
    const { depth, content, ranges = [] } = layoutOf(given, path);
    if (depth > 1) fail(`${path}.depth`, `${depth} makes it a volume; use one slice`);
    contentOption.parse(content, `${path}.content`);
    if (!Array.isArray(ranges))
      fail(`${path}.ranges`, `${show(ranges)} is no list; give a range for each channel`);
    ranges.forEach((each, channel) => rangeOption.parse(each, `${path}.ranges[${channel}]`));
    return given;
  },
};

const contentOption = choice(CONTENTS, 'What the values stand for. By default the image says.');

const rangeOption: Option<Range> = {
  kind: 'custom',
  doc: 'The lowest and the highest value. By default the image’s own, else 0..1.',
  schema: { type: 'array', minItems: 2, maxItems: 2, items: { type: 'number' } },
  parse: (given, path) =>
    Array.isArray(given) && given.length === 2 && given.every(Number.isFinite) && given[0] <= given[1]
      ? given
      : fail(path, `${show(given)} is no range; use [low, high]`),
};

export const imageOptions = {
  src,
  content: optional(contentOption),
  convention: conventionOption,
  channels: optional(integer(1, 1, 4, 'How many to give; one is the luminance. By default all that it has.')),
  range: optional(rangeOption),
  spread: integer(1, 1, 1024, 'The radius of the Sobel filter that gives its gradient, in texels.'),
  grain: optional(
    number(
      8,
      1e-3,
      LIMITS.cells,
      'Features per tile, which sets the scale of a fractal’s `slope`. By default it is measured.',
    ),
  ),
  mipmaps: boolean(false, 'A composed shader reads it through `textureGrad`. Bakes and samplers do not.'),
};

export type ImageOptions = typeof imageOptions;

export function isPixels(source: unknown): source is SourceImage {
  return isRecord(source) && 'data' in source;
}
