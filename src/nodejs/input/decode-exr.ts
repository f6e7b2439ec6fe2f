import { fail } from '../../error.js';
import { checkImageSize } from '../../formats/dequantize.js';
import { CODINGS } from '../../image/codings.js';
import { flipRows } from '../../image/flip-rows.js';
import type { Content, FloatImage } from '../../image/image.js';
import { loadExrs } from '../optional-packages.js';

/** The channels to read, in order of preference. */
const CHANNEL_SETS = ['RGBA', 'RGB', 'YYYA', 'Y'];

/** Decodes the first layer of an OpenEXR file. RGB is colour unless `asked` says otherwise, and one channel is data. */
export async function decodeExr(file: Buffer, asked?: Content): Promise<FloatImage> {
  const { width, height } = readSize(file);
  checkImageSize(width, height, 'OpenEXR file');
  const layer = await readFirstLayer(file);
  const names = chooseChannels(layer.channelNamesAlphabetical);
  const data = flipRows(layer.getInterleavedPixels(names)!, height);
  const channels = names.length;
  const content = asked ?? (channels > 1 ? 'color' : 'data');
  if (content === 'color' && channels === 4) unpremultiply(data);
  if (content === 'normal' && channels >= 3 && holdsEncodedNormals(data, channels)) {
    data.forEach((value, at) => (data[at] = at % channels < 3 ? CODINGS.normal.decode(value) : value));
  }
  return { width, height, depth: 1, channels, data, content };
}

/** The header's data window is four integers after the attribute's name, type and length. */
function readSize(file: Buffer): { width: number; height: number } {
  const attribute = 'dataWindow\0box2i\0';
  const found = file.indexOf(attribute);
  const start = found + attribute.length + 4;
  if (found < 0 || start + 16 > file.length)
    fail('', 'this OpenEXR file is damaged: it has no size; save or copy it again');
  const [left, top, right, bottom] = [0, 4, 8, 12].map((offset) => file.readInt32LE(start + offset));
  return { width: right - left + 1, height: bottom - top + 1 };
}

async function readFirstLayer(file: Buffer) {
  const exrs = await loadExrs();
  try {
    return exrs.decodeExr(file).layers[0];
  } catch (error) {
    const cause = String(error).replace('EXR read error: ', '');
    return fail('', `cannot decode this OpenEXR file (${cause}); save it again with ZIP or PIZ compression`);
  }
}

/** Renderers put the name of a pass before its channels, as in `Combined.R`. Plain names come first. */
function chooseChannels(available: readonly string[]): string[] {
  if (available.length === 1) return [...available];
  const prefixes = new Set(['', ...available.map((name) => name.slice(0, name.lastIndexOf('.') + 1))]);
  const candidates = [...prefixes].flatMap((prefix) =>
    CHANNEL_SETS.map((set) => [...set].map((name) => prefix + name)),
  );
  return (
    candidates.find((names) => names.every((name) => available.includes(name))) ??
    fail(
      '',
      `this OpenEXR file has the channels ${available.join(', ')}; save it as RGB, or with one channel`,
    )
  );
}

/** OpenEXR colour is multiplied by its alpha, and an image's is not. */
function unpremultiply(data: Float32Array): void {
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3];
    if (alpha > 0) for (let channel = at; channel < at + 3; channel++) data[channel] /= alpha;
  }
}

/** Some tools store normals as −1..1, and others as 0..1 like a PNG. The right reading gives unit vectors. */
function holdsEncodedNormals(data: Float32Array, channels: number): boolean {
  let [plainError, encodedError] = [0, 0];
  for (let at = 0; at < data.length; at += channels) {
    const [x, y, z] = [data[at], data[at + 1], data[at + 2]];
    plainError += Math.abs(x * x + y * y + z * z - 1);
    encodedError += Math.abs((2 * x - 1) ** 2 + (2 * y - 1) ** 2 + (2 * z - 1) ** 2 - 1);
  }
  return encodedError < plainError;
}
