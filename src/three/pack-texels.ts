import { toHalf } from '../formats/half.js';
import { createQuantizer } from '../formats/quantize.js';
import type { FloatImage } from '../image/image.js';

type Texels = Uint8Array | Uint16Array | Float32Array;

/** An image's texels as three.js uploads them, with `channels` values each: a scalar as grey, alpha 1 if missing. */
export function packTexels(image: FloatImage, bits: 8 | 16 | 32, channels: number): Texels {
  const length = (image.data.length / image.channels) * channels;
  const packed = bits === 8 ? bytes(image, length, channels) : floats(image, length, channels);
  for (let at = 0; channels > image.channels && at < length; at += 4) {
    if (image.channels === 1) packed[at + 1] = packed[at + 2] = packed[at];
    packed[at + 3] = bits === 8 ? 255 : 1;
  }
  return bits === 16 ? new Uint16Array(length).map((_, at) => toHalf(packed[at])) : packed;
}

/** As in an 8-bit file. */
function bytes(image: FloatImage, length: number, stride: number): Uint8Array {
  const { width, height, depth, channels, data } = image;
  const packed = new Uint8Array(length);
  const quantize = createQuantizer(image, 8);
  for (let row = 0; row < height * depth; row++) {
    quantize(data.subarray(row * width * channels), row, packed.subarray(row * width * stride), stride);
  }
  return packed;
}

/** As they are, but for normals, which three.js expects in 0..1 in any format. */
function floats({ channels, content, data }: FloatImage, length: number, stride: number): Float32Array {
  const packed = new Float32Array(length);
  for (let from = 0, to = 0; to < length; to += stride) {
    for (let channel = 0; channel < channels; channel++, from++) {
      packed[to + channel] = content === 'normal' && channel < 3 ? data[from] * 0.5 + 0.5 : data[from];
    }
  }
  return packed;
}
