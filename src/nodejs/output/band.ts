import type { BakeOptions, Region } from '../../bake/options.js';
import { packTexture, type TextureSpec } from '../../engines/textures.js';
import type { EncodedBand } from '../../formats/bands.js';
import { bytesOf } from '../../formats/bytes.js';
import { createEncoder, type Encoding } from './encoders.js';
import { bakeSource, type Images, type Source } from './source.js';

/** One result of a band. */
export interface BandTexture {
  /** The map that it holds, unless it has a `packing`. */
  readonly name: string;
  readonly packing?: TextureSpec;
  /** Without it, the band's bytes are its floats. */
  readonly encoding?: Encoding;
}

/** What the bands of a bake share. A thread is sent it once. */
export interface BandJob {
  /** The maps that do not come with each band. */
  readonly bake?: {
    readonly source: Source;
    readonly maps: readonly string[];
    readonly options: BakeOptions;
  };
  readonly textures: readonly BandTexture[];
}

export interface BandTask {
  /** Its lowest row in the file. */
  readonly y: number;
  /** Its rows in the whole bake. */
  readonly region?: Region;
  /** Its rows of the maps that are baked already. Their memory is handed over. */
  readonly images: Images;
}

/** Returns a band for each of the job's textures. */
export type RunBand = (job: BandJob, task: BandTask, signal?: AbortSignal) => Promise<EncodedBand[]>;

/** Bakes, packs and encodes one band on this thread. */
export const runBand: RunBand = async ({ bake, textures }, { y, region, images: given }, signal) => {
  const baked = bake && (await bakeSource(bake.source, bake.maps, { ...bake.options, region, signal }));
  const images = { ...given, ...baked };
  return textures.map(({ name, packing, encoding }) => {
    const { data, height } = packing ? packTexture(packing, images) : images[name];
    return encoding
      ? createEncoder(encoding).encode({ y, data })
      : { bytes: bytesOf(data as Float32Array<ArrayBuffer>), rows: height };
  });
};

/** The memory of some arrays, to hand over to another thread. Two equal maps may share theirs. */
export function buffersOf(arrays: readonly ArrayBufferView[]): ArrayBuffer[] {
  return [...new Set(arrays.map(({ buffer }) => buffer as ArrayBuffer))];
}
