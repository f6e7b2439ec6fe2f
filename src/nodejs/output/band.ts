import { bakeCpu } from '../../bake/cpu/bake-cpu.js';
import type { BakeOptions, Region } from '../../bake/options.js';
import type { EncodedBand } from '../../formats/bands.js';
import { bytesOf } from '../../formats/bytes.js';
import type { Field } from '../../graph/field.js';
import { createEncoder, type Encoding } from './encoders.js';

/** What the bands of a bake share. A thread is sent it once. */
export interface BandJob {
  /** For bands that come without floats. */
  readonly bake?: { readonly field: Field; readonly options: BakeOptions };
  /** Without it, a band's bytes are its floats. */
  readonly encoding?: Encoding;
}

export interface BandTask {
  /** Its lowest row in the file. */
  readonly y: number;
  readonly rows: number;
  /** Its floats, which are handed over, or else the region to bake. */
  readonly source: Float32Array | Region;
}

export type RunBand = (job: BandJob, task: BandTask, signal?: AbortSignal) => Promise<EncodedBand>;

/** Bakes and encodes one band on this thread. */
export const runBand: RunBand = async ({ bake, encoding }, { y, rows, source }, signal) => {
  const { data } =
    source instanceof Float32Array
      ? { data: source }
      : await bakeCpu(bake!.field, { ...bake!.options, region: source, signal });
  return encoding
    ? createEncoder(encoding).encode({ y, data })
    : { bytes: bytesOf(data as Float32Array<ArrayBuffer>), rows };
};
