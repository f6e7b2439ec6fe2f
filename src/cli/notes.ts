/** Things about a good bake that may still surprise the user. Each function returns its notes, usually none. */
import { bakeCpu } from '../bake/cpu/bake-cpu.js';
import { planBake } from '../bake/plan.js';
import { findImageSeams } from '../check/image-seams.js';
import type { Field } from '../graph/field.js';
import type { FileOptions } from '../nodejs/output/options.js';
import type { FileBake } from '../nodejs/output/result.js';
import { describeScale } from './summary.js';

/** People expect data to fill 0..1, and noise −1..1. Any other range is stretched without their asking. */
export function rangeNotes({ content, ranges }: FileBake, { range }: FileOptions): string[] {
  if (content !== 'data' || !ranges || range) return [];
  if (ranges.every(([low, high]) => (low === 0 || low === -1) && high === 1)) return [];
  return [
    `the values are stretched over the field's range (${describeScale(ranges)}); ` +
      '--range 0,1 stores values from 0 to 1 as they are',
  ];
}

export function photoNotes(field: Field, { params, tiling = true }: FileOptions): string[] {
  return (tiling ? findImageSeams(field, { params }) : []).map(
    ({ path, axes }) =>
      `the image${path && ` at ${path}`} has a seam along ${axes.join(' and ')}, so this texture is not seamless; ` +
      'put the image inside a "seamless" or a "mirror" node',
  );
}

/** Half a turn of phase negates gradient noise, so `turbulence`, `ridged` and `abs` of it come round twice. */
export async function loopNotes(field: Field, options: FileOptions): Promise<string[]> {
  const { size, frames, along, slice, params } = options;
  if (frames === undefined) return [];
  // A volume stays a volume, since that decides what moves.
  const sampleSize = Array.isArray(size) && size.length > 2 ? [7, 5, 3] : [13, 11];
  const sample = { size: sampleSize, frames: SAMPLE_FRAMES, along, slice, params, tiling: false };
  const plays = countPlays((await bakeCpu(field, sample)).data);
  if (plays === 1) return [];
  const mend =
    planBake(field, sample).grid.along === 'phase'
      ? 'give the noise one more dimension and loop along that in place of phase'
      : 'let the field repeat only once along that axis';
  return [`this loop plays ${plays === 2 ? 'twice' : `${plays} times`}; for frames that all differ, ${mend}`];
}

/** These frames show a loop that plays 2, 3, 4 or 6 times. */
const SAMPLE_FRAMES = 12;

/** How often the same run of frames occurs. Frames that are all alike say nothing, as the sample may miss what moves. */
function countPlays(frames: Float32Array): number {
  const largestChange = (shift: number) =>
    frames.reduce(
      (most, value, at) => Math.max(most, Math.abs(value - frames[(at + shift) % frames.length])),
      0,
    );
  const motion = largestChange(frames.length / SAMPLE_FRAMES);
  return [6, 4, 3, 2].find((plays) => largestChange(frames.length / plays) < 1e-3 * motion) ?? 1;
}
