import { allocateImage } from '../../bake/plan.js';
import { bandsOf, type EncodedBand, rowsIn } from '../../formats/bands.js';
import { concat } from '../../formats/bytes.js';
import { encodeKtx2 } from '../../formats/ktx2.js';
import { spriteSheet } from '../../formats/sprite-sheet.js';
import type { FloatImage } from '../../image/image.js';
import { layoutOf } from '../../image/layout.js';
import { createMips } from '../../image/mips.js';
import { type BandJob, runBand } from './band.js';
import type { BakeContext } from './context.js';
import { encodePhoto } from './encode-photo.js';
import { createEncoder, type Encoding } from './encoders.js';
import { TRAITS } from './file-formats.js';
import { inOrder } from './in-order.js';
import type { WrittenFile } from './options.js';
import { mipPath } from './paths.js';
import type { TexturePlan } from './plan-texture.js';
import { ONLY_MAP } from './source.js';
import { type Stage, stageWhole } from './write-atomically.js';

/** Takes the bands of one part of a texture, each slice from the top down. */
interface PartWriter {
  /** `firstRow` counts the rows below the band, and those of the slices before it. */
  append(band: EncodedBand, firstRow: number): Promise<void>;
  close(): Promise<WrittenFile[]>;
}

/** A part that streams goes to disk as it comes. Any other is put together from bands of floats, and written at the end. */
export async function openPart(
  stage: Stage,
  path: string,
  texture: TexturePlan,
  context: BakeContext,
): Promise<PartWriter> {
  if (texture.streams) return openStream(stage, path, texture.encoding);
  const image = allocateImage(texture.encoding);
  const bytes = new Uint8Array(image.data.buffer);
  const rowLength = bytes.length / (image.height * image.depth);
  return {
    append: async (band, firstRow) => bytes.set(band.bytes, firstRow * rowLength),
    close: () => writeImage(stage, path, image, texture, context),
  };
}

async function openStream(stage: Stage, path: string, encoding: Encoding) {
  const { width, height, depth } = encoding.layout;
  const encoder = createEncoder(encoding);
  const draft = await stage(path);
  await draft.write(encoder.head());
  return {
    append: (band: EncodedBand) => draft.write(concat(encoder.append(band))),
    async close(): Promise<WrittenFile[]> {
      // The head may hold an index, which is complete only now.
      await draft.write(encoder.head(), 0);
      return [{ path, width, height, depth, bytes: await draft.close() }];
    },
  };
}

/** Writes one part of a texture from memory: a single file, or one for each mip level. */
async function writeImage(
  stage: Stage,
  path: string,
  baked: FloatImage,
  { encoding, levels, columns }: TexturePlan,
  context: BakeContext,
): Promise<WrittenFile[]> {
  const { format, bits, range, dither, origin } = encoding;
  const image = columns ? spriteSheet(baked, { columns }) : baked;
  const writeWhole = async (target: string, { width, height, depth }: FloatImage, bytes: Uint8Array) => {
    return { path: target, width, height, depth, bytes: await stageWhole(stage, target, bytes) };
  };
  if (format === 'ktx2') {
    const options = { bits, range, dither, origin, ...levels, layers: levels.layers && !columns };
    return [await writeWhole(path, image, encodeKtx2(image, options))];
  }

  const files: WrittenFile[] = [];
  for (const [index, level] of (levels.mips ? createMips(image, levels) : [image]).entries()) {
    const target = mipPath(path, index);
    if (TRAITS[format].streams) files.push(...(await writeInBands(stage, target, level, encoding, context)));
    else files.push(await writeWhole(target, level, await encodePhoto(level, encoding)));
  }
  return files;
}

/** The threads share the compression. */
async function writeInBands(
  stage: Stage,
  path: string,
  image: FloatImage,
  given: Encoding,
  { pool, signal }: BakeContext,
) {
  const layout = layoutOf(image);
  const encoding = { ...given, layout };
  const job: BandJob = { textures: [{ name: ONLY_MAP, encoding }] };
  const file = await openStream(stage, path, encoding);
  const bands = inOrder(bandsOf(layout, image.data), pool?.size ?? 1, async ({ y, data }) => {
    signal.throwIfAborted();
    const rows = { ...layout, height: rowsIn({ y, data }, layout), depth: 1, data: data.slice() };
    return (pool?.run ?? runBand)(job, { y, images: { [ONLY_MAP]: rows } });
  });
  for await (const [band] of bands) await file.append(band);
  return file.close();
}
