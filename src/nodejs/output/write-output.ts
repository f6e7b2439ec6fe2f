import { allocateImage } from '../../bake/plan.js';
import { bandsOf, type EncodedBand } from '../../formats/bands.js';
import { concat } from '../../formats/bytes.js';
import { encodeKtx2 } from '../../formats/ktx2.js';
import { spriteSheet } from '../../formats/sprite-sheet.js';
import type { FloatImage } from '../../image/image.js';
import { type Layout, layoutOf } from '../../image/layout.js';
import { createMips } from '../../image/mips.js';
import { type Stage, writeAtomically } from './write-atomically.js';
import { bakeBands, type BakeContext } from './bake-bands.js';
import { runBand } from './band.js';
import { createEncoder, type Encoding } from './encoders.js';
import { inOrder } from './in-order.js';
import type { WrittenFile } from './options.js';
import { mipPath } from './paths.js';
import type { OutputPlan } from './plan.js';

type Bands = AsyncIterator<EncodedBand, void>;

/** Carries out a plan. Its files appear together at the end, or not at all. */
export function writeOutput(plan: OutputPlan, context: BakeContext): Promise<WrittenFile[]> {
  return writeAtomically(async (stage) => {
    const bands = bakeBands(plan, context);
    const files: WrittenFile[] = [];
    for (const path of plan.paths) {
      if (plan.streams) files.push(await writeBands(stage, path, plan.encoding, bands));
      else
        files.push(
          ...(await writeImage(stage, path, await gather(plan.encoding.layout, bands), plan, context)),
        );
    }
    context.signal.throwIfAborted();
    return files;
  });
}

/** Streams as many bands as one file holds. */
async function writeBands(
  stage: Stage,
  path: string,
  encoding: Encoding,
  bands: Bands,
): Promise<WrittenFile> {
  const { width, height, depth } = encoding.layout;
  const encoder = createEncoder(encoding);
  const bytes = await stage(path, async (write) => {
    await write(encoder.head());
    for (let rows = 0; rows < height * depth;) {
      const band = (await bands.next()).value!;
      await write(concat(encoder.append(band)));
      rows += band.rows;
    }
    await write(encoder.head(), 0);
  });
  return { path, width, height, depth, bytes };
}

/** Puts bands of floats together, each slice from the top down. */
async function gather(layout: Layout, bands: Bands): Promise<FloatImage> {
  const image = allocateImage({ layout });
  const bytes = new Uint8Array(image.data.buffer);
  const sliceLength = bytes.length / layout.depth;
  for (let start = 0; start < bytes.length; start += sliceLength) {
    for (let top = start + sliceLength; top > start;) {
      const band = (await bands.next()).value!;
      bytes.set(band.bytes, (top -= band.bytes.length));
    }
  }
  return image;
}

/** Writes what needs the whole image: a sprite sheet, a KTX2 file, or a file for each mip level. */
async function writeImage(
  stage: Stage,
  path: string,
  baked: FloatImage,
  plan: OutputPlan,
  { pool, signal }: BakeContext,
) {
  const { columns, texture } = plan;
  const image = columns ? spriteSheet(baked, { columns }) : baked;
  if (plan.encoding.format === 'ktx2') {
    const { bits, range, dither, origin } = plan.encoding;
    const file = encodeKtx2(image, {
      bits,
      range,
      dither,
      origin,
      ...texture,
      layers: texture.layers && !columns,
    });
    const { width, height, depth } = image;
    return [{ path, width, height, depth, bytes: await stage(path, (write) => write(file)) }];
  }

  const files: WrittenFile[] = [];
  for (const [index, level] of (texture.mips ? createMips(image, texture) : [image]).entries()) {
    const layout = layoutOf(level);
    const job = { encoding: { ...plan.encoding, layout } };
    const bands = inOrder(bandsOf(layout, level.data), pool?.size ?? 1, async ({ y, data }) => {
      signal.throwIfAborted();
      const rows = data.length / (layout.width * layout.channels);
      return (pool?.run ?? runBand)(job, { y, rows, source: data.slice() });
    });
    files.push(await writeBands(stage, mipPath(path, index), job.encoding, bands));
  }
  return files;
}
