import type { BakeOptions } from '../bake/options.js';
import { fail } from '../error.js';
import type { Description } from '../graph/describe.js';
import type { Field } from '../graph/field.js';
import { checkKeys } from '../graph/suggest.js';
import type { FloatImage } from '../image/image.js';
import { describe, resolveAny } from '../nodes/fields.js';
import { errorBetween, formatPlace } from './compare.js';
import { findImageSeams } from './image-seams.js';
import { checkParity, type Parity } from './parity.js';
import { createRoundedField, probePoints } from './rounding.js';
import { AXES, type Axis, measureSeams, type SeamReport } from './seams.js';
import { channelTolerances } from './tolerance.js';

/** What `createBaker` and `createBrowserBaker` both return. */
export interface AnyBaker {
  readonly renderer: string;
  bake(field: Field, options?: BakeOptions): Promise<FloatImage>;
}

/** A whole tile is baked: by default 256², or 48³ of a 3D or 4D field. */
export type VerifyOptions = Omit<BakeOptions, 'region' | 'tiling'>;

export interface Verification {
  /** Whether there are no `problems`. */
  readonly ok: boolean;
  /** A sentence for each thing that is wrong. */
  readonly problems: readonly string[];
  readonly renderer: string;
  /** The largest difference between the GPU and the CPU. */
  readonly maxError: number;
  readonly parity: Parity;
  /** Every axis of the bake, also those on which the field says `tiling: false` and a seam is no problem. */
  readonly seams: SeamReport;
  /** The GPU's bake. */
  readonly image: FloatImage;
}

/** Bakes a field on the GPU, and checks that it equals the CPU reference and tiles wherever it claims to. */
export async function verifyField(
  field: Field,
  baker: AnyBaker,
  options: VerifyOptions,
): Promise<Verification> {
  checkKeys(options, ['size', 'slice', 'frames', 'along', 'supersample', 'params', 'onProgress', 'signal']);
  if (typeof baker?.bake !== 'function')
    fail('baker', 'missing; pass createBaker() or await createBrowserBaker()');
  const description = describe(field, { params: options.params });
  const { size = description.dimensions > 2 && !options.frames ? [48, 48, 48] : 256, onProgress } = options;
  const half = (start: number): BakeOptions => ({
    ...options,
    size,
    tiling: false,
    onProgress: onProgress && ((done) => onProgress(start + done / 2)),
  });

  const image = await baker.bake(field, half(0));
  const parity = await checkParity(field, image, half(0.5));
  const seams = measureSeams(image, { axes: measuredAxes(image, options) });
  const { fault } = parity;
  const problems = [
    ...(fault ? [`at ${formatPlace(fault, image)} the GPU gives ${fault.a} and the CPU ${fault.b}`] : []),
    ...periodProblems(field, description, options),
    ...seamProblems(seams, description, options),
    ...pictureProblems(field, seams, description, options),
  ];
  const { renderer } = baker;
  return { ok: problems.length === 0, problems, renderer, maxError: parity.maxError, parity, seams, image };
}

/** The frames of a looping volume follow one another along its depth, which is then no axis of the field. */
function measuredAxes({ depth }: FloatImage, { frames }: VerifyOptions) {
  return frames && depth > frames ? AXES.slice(0, 2) : undefined;
}

/** Holds the field to its stated period, exactly: one tile further on, the reference must give the same values. */
function periodProblems(field: Field, { seams }: Description, { params }: VerifyOptions) {
  const { exact } = createRoundedField(resolveAny(field, { params }).root);
  const tolerances = channelTolerances(field, { params });
  const repeatsAt = (point: number[], axis: number) => {
    const here = exact(point).slice();
    const further = exact(point.with(axis, point[axis] + 1));
    return tolerances.every(
      (tolerance, channel) => errorBetween(here[channel], further[channel]) <= tolerance,
    );
  };
  return seams.flatMap((seam, axis) => {
    if (seam) return seam.intended ? [] : [`${seam.path ? `${seam.path}: ` : ''}${seam.problem}`];
    if (probePoints(64).every((point) => repeatsAt(point, axis))) return [];
    return [`it does not repeat along ${'xyzw'[axis]}, though its nodes say that it does`];
  });
}

/** Seams on axes that are said to tile. A period does not rule them out: a repeated photograph has both. */
function seamProblems({ axes }: SeamReport, { seams }: Description, { frames, along }: VerifyOptions) {
  const fieldAxis = (axis: string) => (axis === 'z' && frames && along ? along : axis);
  return axes
    .filter(({ axis, seamless }) => !seamless && !seams['xyzw'.indexOf(fieldAxis(axis))])
    .map(({ axis, score }) => `the border along ${axis} is unlike the inside (score ${score.toFixed(2)})`);
}

/** Seams of pictures that the bake's border does not show, as when a picture is moved or repeated. */
function pictureProblems(
  field: Field,
  report: SeamReport,
  { tiles }: Description,
  { params }: VerifyOptions,
) {
  const looksSeamless = (axis: Axis) =>
    tiles[AXES.indexOf(axis)] && report.axes.some((each) => each.axis === axis && each.seamless);
  return findImageSeams(field, { params }).flatMap(({ path, axes }) =>
    axes
      .filter(looksSeamless)
      .map((axis) => `${path ? `${path}: ` : ''}the picture has a seam along ${axis}`),
  );
}
