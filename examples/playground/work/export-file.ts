import { zipSync } from 'fflate';
import {
  bakeCpu,
  bakeMaterial,
  createBaker,
  describe,
  material,
  type BakeOptions,
  type Baker,
  type FloatImage,
  type MaterialOptions,
} from 'noisetile';
import { exportMaterial, type Target } from 'noisetile/engines';
import { encodeApng, encodeExr, encodeKtx2, encodePng, spriteSheet } from 'noisetile/formats';
import { definitionWithImages, withImages } from '../model/images.js';
import type { Job } from './protocol.js';

export type Format = 'png' | 'exr' | 'ktx2' | 'apng' | 'sheet' | 'frames' | 'layers';

export interface Encoding {
  readonly format: Format;
  readonly bits: 8 | 16 | 32;
  readonly dither: boolean;
  readonly mips: boolean;
}

/** Fields that are baked one by one. Their files' names have no ending yet. */
interface FieldsExport {
  readonly jobs: readonly (Job & { readonly name: string })[];
  readonly encoding: Encoding;
}

/** All maps of a material, baked together: a file for each, or the files of an engine. */
interface MaterialExport {
  readonly definition: MaterialOptions;
  readonly options: Pick<BakeOptions, 'size' | 'slice' | 'supersample' | 'tiling'> & {
    size: readonly number[];
  };
  readonly encoding: Encoding | Target;
}

export type ExportRequest = (FieldsExport | MaterialExport) & {
  /** It has no ending yet. */
  readonly name: string;
  /** Text files to put beside the pictures in a zip. */
  readonly notes: Readonly<Record<string, string>>;
};

type Entry = [name: string, bytes: Uint8Array<ArrayBuffer>];
type Report = (done: number) => void;

/** The share of the progress bar that baking takes; encoding has the rest. */
const BAKING = 0.85;

/** The floats of more texels than this, for all maps at once, would not fit in a tab's memory. */
const MOST_TEXELS_TOGETHER = 4096 * 4096;

/** Bakes and encodes. Several files come back as one zip. */
export async function exportFile(request: ExportRequest, report: Report): Promise<File> {
  const baker = openBaker();
  const files = await ('jobs' in request
    ? fieldFiles(request, baker, report)
    : materialFiles(request, baker, report));
  if (files.length === 1) return new File([files[0][1]], files[0][0]);
  const texts = Object.entries(request.notes).map(([name, text]) => [name, new TextEncoder().encode(text)]);
  // PNG and OpenEXR are compressed already.
  const level = files[0][0].endsWith('.ktx2') ? 4 : 0;
  const zip = zipSync(Object.fromEntries([...files, ...texts]), { level });
  return new File([zip as Entry[1]], `${request.name}.zip`);
}

async function fieldFiles({ jobs, encoding }: FieldsExport, baker: Baker | undefined, report: Report) {
  const files: Entry[] = [];
  for (const [index, job] of jobs.entries()) {
    const field = withImages(job.field);
    const options = {
      ...job.options,
      onProgress: (done: number) => report((index + BAKING * done) / jobs.length),
    };
    const image = await (baker ? baker.bake(field, options) : bakeCpu(field, { ...options, wasm: true }));
    files.push(...encode(job.name, image, describe(field).tiles, encoding));
  }
  return files;
}

async function materialFiles(
  request: MaterialExport & { name: string },
  baker: Baker | undefined,
  report: Report,
) {
  const { name, encoding } = request;
  const whole = material({ ...definitionWithImages(request.definition), name: name.slice(0, 64) });
  const options = { ...request.options, baker, wasm: true };
  if (typeof encoding === 'string') {
    const onProgress = (done: number) => report(BAKING * done);
    return Object.entries(await exportMaterial(whole, { ...options, target: encoding, onProgress }));
  }

  const names = Object.keys(whole.maps);
  const groups =
    options.size[0] * options.size[1] > MOST_TEXELS_TOGETHER ? names.map((map) => [map]) : [names];
  const files: Entry[] = [];
  for (const [index, maps] of groups.entries()) {
    const onProgress = (done: number) => report((index + BAKING * done) / groups.length);
    for (const [map, image] of Object.entries(await bakeMaterial(whole, { ...options, maps, onProgress }))) {
      // A height of 8 bits shows as stairs.
      const own =
        map === 'height' && encoding.bits === 8
          ? { ...encoding, bits: 16 as const, dither: false }
          : encoding;
      files.push(...encode(`${name}-${map}`, image, describe(whole.maps[map]).tiles, own));
    }
  }
  return files;
}

/** The GPU, where a worker can have one. */
function openBaker(): Baker | undefined {
  try {
    return createBaker();
  } catch {
    return undefined;
  }
}

/** Mips `wrap` along the axes that tile. */
function encode(
  name: string,
  image: FloatImage,
  wrap: readonly boolean[],
  { format, bits, dither, mips }: Encoding,
): Entry[] {
  const png = { bits: bits as 8 | 16, dither };
  switch (format) {
    case 'png':
      return [[`${name}.png`, encodePng(image, png)]];
    case 'exr':
      return [[`${name}.exr`, encodeExr(image, { bits: bits as 16 | 32 })]];
    case 'ktx2':
    case 'layers':
      return [[`${name}.ktx2`, encodeKtx2(image, { bits, dither, mips, wrap, layers: format === 'layers' })]];
    case 'apng':
      return [[`${name}-loop.png`, encodeApng(image, png)]];
    case 'sheet':
      return [[`${name}-sheet.png`, encodePng(spriteSheet(image), png)]];
    case 'frames':
      return framesOf(image).map((frame, i) => [
        `${name}-${String(i).padStart(4, '0')}.png`,
        encodePng(frame, png),
      ]);
  }
}

function framesOf(image: FloatImage): FloatImage[] {
  const length = image.data.length / image.depth;
  return Array.from({ length: image.depth }, (_, i) => ({
    ...image,
    depth: 1,
    data: image.data.subarray(i * length, (i + 1) * length),
  }));
}
