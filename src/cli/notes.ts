/** Things about a good bake that may still surprise the user. Each function returns its note, or none. */
import { findImageSeams } from '../check/image-seams.js';
import { emissiveStrength, type Target } from '../engines/textures.js';
import type { Field } from '../graph/field.js';
import type { Material } from '../material/types.js';
import type { FileOptions } from '../nodejs/output/options.js';
import type { OutputPlan } from '../nodejs/output/plan.js';
import type { FileBake } from '../nodejs/output/result.js';
import { bakeSource } from '../nodejs/output/source.js';
import { describeScale } from './summary.js';

/** These frames show a loop that plays 2, 3, 4 or 6 times. */
const SAMPLE_FRAMES = 12;

/** People expect data to fill 0..1, and noise −1..1. Any other range is stretched without their asking. */
export function rangeNote({ content, ranges }: FileBake, { range }: FileOptions): string | undefined {
  if (content !== 'data' || !ranges || range) return undefined;
  if (ranges.every(([low, high]) => (low === 0 || low === -1) && high === 1)) return undefined;
  return (
    `the values are stretched over the field's range (${describeScale(ranges)}); ` +
    '--range 0,1 stores values from 0 to 1 as they are'
  );
}

export function photoNote(
  fields: readonly Field[],
  { params, tiling = true }: FileOptions,
): string | undefined {
  const seams = tiling ? fields.flatMap((field) => findImageSeams(field, { params })) : [];
  const axes = [...new Set(seams.flatMap((seam) => seam.axes))].sort();
  if (axes.length === 0) return undefined;
  return (
    `an image in it has a seam along ${axes.join(' and ')}, so the texture is not seamless; ` +
    'put that image inside a "seamless" or a "mirror" node'
  );
}

/** Unity and Unreal get no material file, so some settings are left to the user. */
export function engineNote(
  material: Material,
  textures: readonly string[],
  target?: Target,
): string | undefined {
  if (target !== 'unity' && target !== 'unreal') return undefined;
  const linear = textures.filter((name) => !['color', 'emissive', 'normal'].includes(name));
  const strength = emissiveStrength(material);
  const steps = [
    linear.length > 0 && `switch sRGB off for ${linear.join(' and ')}`,
    textures.includes('normal') && 'mark normal as a normal map',
    strength > 1 && `multiply emissive by ${+strength.toPrecision(3)}`,
  ].filter(Boolean);
  return steps.length > 0 ? `when you import the textures, ${steps.join(', and ')}` : undefined;
}

/** Half a turn of phase negates gradient noise, so `turbulence`, `ridged` and `abs` of it come round twice. */
export async function loopNote(
  { source, options, grid: { along } }: OutputPlan,
  maps: readonly string[],
): Promise<string | undefined> {
  if (!along || maps.length === 0) return undefined;
  const sample = { size: [13, 11], frames: SAMPLE_FRAMES, along, params: options.params, tiling: false };
  const loops = Object.values(await bakeSource(source, maps, sample)).map(({ data }) => data);
  const changeAfter = (frames: number) => Math.max(...loops.map((loop) => largestChange(loop, frames)));
  // Frames that are all alike get no note, as so small a sample may miss what moves.
  const plays = [6, 4, 3, 2].find((count) => changeAfter(SAMPLE_FRAMES / count) < 1e-3 * changeAfter(1));
  if (!plays) return undefined;
  const mend =
    along === 'phase'
      ? 'give the noise one more dimension, and loop along that in place of phase'
      : `let the field repeat only once along ${along}`;
  return `this loop plays ${plays === 2 ? 'twice' : `${plays} times`}; for frames that all differ, ${mend}`;
}

/** The most that any value of a loop changes in so many frames. */
function largestChange(loop: Float32Array, frames: number): number {
  const shift = (loop.length / SAMPLE_FRAMES) * frames;
  return loop.reduce(
    (most, value, at) => Math.max(most, Math.abs(value - loop[(at + shift) % loop.length])),
    0,
  );
}
