import type { Field, ParamValue, ParamValues } from '../graph/field.js';
import { isMaterial, selectMaps, withParams } from '../material/material.js';
import type { Material } from '../material/types.js';
import { shapeOf } from './compare.js';
import { formatSeam } from './seams.js';
import { type AnyBaker, type Verification, verifyField, type VerifyOptions } from './verify-field.js';

export type { AnyBaker, Verification, VerifyOptions };

export interface VerifyMaterialOptions extends Omit<VerifyOptions, 'params'> {
  /** The names of the maps to verify. Default: all. */
  readonly maps?: readonly string[];
  /** Values for the material's parameters, as `withParams` takes them. */
  readonly params?: ParamValues<ParamValue>;
}

/** The verdict on all the maps together. Each problem begins with the name of its map. */
export interface MaterialVerification extends Pick<
  Verification,
  'ok' | 'problems' | 'renderer' | 'maxError'
> {
  readonly maps: Readonly<Record<string, Verification>>;
}

/** Verifies each map of a material. */
export function verify(
  material: Material,
  baker: AnyBaker,
  options?: VerifyMaterialOptions,
): Promise<MaterialVerification>;
/** Bakes a field on the GPU, and checks that it equals the CPU reference and tiles wherever it claims to. */
export function verify(field: Field, baker: AnyBaker, options?: VerifyOptions): Promise<Verification>;
export function verify(subject: Field | Material, baker: AnyBaker, options: VerifyMaterialOptions = {}) {
  return isMaterial(subject)
    ? verifyMaterial(subject, baker, options)
    : verifyField(subject, baker, options as VerifyOptions);
}

async function verifyMaterial(
  material: Material,
  baker: AnyBaker,
  { maps: names, params, onProgress, ...options }: VerifyMaterialOptions,
): Promise<MaterialVerification> {
  const fields = Object.entries(selectMaps(withParams(material, params), names));
  const results: [string, Verification][] = [];
  for (const [index, [name, field]] of fields.entries()) {
    const report = onProgress && ((done: number) => onProgress((index + done) / fields.length));
    results.push([name, await verifyField(field, baker, { ...options, onProgress: report })]);
  }
  const problems = results.flatMap(([name, result]) =>
    result.problems.map((problem) => `${name}: ${problem}`),
  );
  return {
    ok: problems.length === 0,
    problems,
    renderer: baker.renderer,
    maxError: Math.max(...results.map(([, { maxError }]) => maxError)),
    maps: Object.fromEntries(results),
  };
}

/** A verification as lines of text. */
export function formatVerification(verification: Verification | MaterialVerification): string {
  if (!('maps' in verification)) return formatField(verification);
  return Object.entries(verification.maps)
    .map(([name, each]) => `${name}\n${formatField(each).replace(/^/gm, '  ')}`)
    .join('\n');
}

function formatField({ ok, problems, renderer, parity, seams, image }: Verification): string {
  const excused = parity.ok && parity.beyond ? `; ${parity.beyond} beyond it, within float32 rounding` : '';
  const rows = [
    ['renderer', renderer],
    ['baked', shapeOf(image)],
    [
      'GPU-CPU',
      `largest difference ${parity.maxError.toExponential(1)} (tolerance ${parity.tolerance.toExponential(1)}${excused})`,
    ],
    ...seams.axes.map((axis) => ['seams', formatSeam(axis)]),
    ...problems.map((problem) => ['problem', problem]),
    ['result', ok ? 'ok' : 'FAILED'],
  ];
  return rows.map(([label, text]) => label.padEnd(10) + text).join('\n');
}
