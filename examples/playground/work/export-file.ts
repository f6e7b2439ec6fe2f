import { zipSync } from 'fflate';
import { bakeCpu, createBaker, describe, type Baker, type FloatImage } from 'noisetile';
import { encodeApng, encodeExr, encodeKtx2, encodePng, spriteSheet } from 'noisetile/formats';
import { withImages } from '../model/images.js';
import type { Job } from './protocol.js';

export type Format = 'png' | 'exr' | 'ktx2' | 'apng' | 'sheet' | 'frames' | 'layers';

export interface Encoding {
  readonly format: Format;
  readonly bits: 8 | 16 | 32;
  readonly dither: boolean;
  readonly mips: boolean;
}

export interface ExportRequest extends Encoding {
  /** File names have no ending yet. */
  readonly name: string;
  readonly jobs: readonly (Job & { readonly name: string })[];
  /** Text files to put beside the pictures in a zip. */
  readonly notes: Readonly<Record<string, string>>;
}

type Entry = [name: string, bytes: Uint8Array<ArrayBuffer>];

/** The share of the progress bar that baking takes; encoding has the rest. */
const BAKING = 0.85;

/** Bakes and encodes. Several files come back as one zip. */
export async function exportFile(request: ExportRequest, report: (done: number) => void): Promise<File> {
  const { jobs, notes } = request;
  const baker = openBaker();
  const files: Entry[] = [];
  for (const [index, { name, field, options }] of jobs.entries()) {
    const onProgress = (done: number) => report((index + BAKING * done) / jobs.length);
    const image = await baker.bake(withImages(field), { ...options, onProgress });
    files.push(...encode(name, image, describe(withImages(field)).tiles, request));
    report((index + 1) / jobs.length);
  }
  if (files.length === 1) return new File([files[0][1]], files[0][0]);
  const texts = Object.entries(notes).map(([name, text]) => [name, new TextEncoder().encode(text)]);
  // PNG and OpenEXR are compressed already.
  const zip = zipSync(Object.fromEntries([...files, ...texts]), { level: request.format === 'ktx2' ? 4 : 0 });
  return new File([zip as Entry[1]], `${request.name}.zip`);
}

/** The GPU where a worker can have one, else the CPU. */
function openBaker(): Pick<Baker, 'bake'> {
  try {
    return createBaker();
  } catch {
    return { bake: bakeCpu };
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
