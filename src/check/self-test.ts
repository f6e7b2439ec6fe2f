import { type Baker, createBaker } from '../bake/gpu/baker.js';
import type { HashName } from '../glsl/chunk.js';
import type { Field } from '../graph/field.js';
import { checkKeys } from '../graph/suggest.js';
import { HASH_NAMES } from '../hash/chunks.js';
import { nodeTypes } from '../nodes/registry.js';
import { formatPlace } from './compare.js';
import { checkHash } from './hash-check.js';
import { checkParity } from './parity.js';
import { faintProducts } from './product-check.js';

export interface SelfTestOptions {
  /** The app's context; a new one when left out. */
  readonly gl?: WebGL2RenderingContext;
  /** Called after each check with the share that is done. */
  readonly onProgress?: (done: number) => void;
}

export interface SelfTestCheck {
  readonly name: string;
  readonly ok: boolean;
  readonly detail: string;
}

export interface SelfTestReport {
  readonly ok: boolean;
  readonly checks: readonly SelfTestCheck[];
  /** The device and every check, to paste into a bug report. */
  readonly text: string;
}

type Outcome = Omit<SelfTestCheck, 'name'>;

const EXTENSIONS = ['EXT_color_buffer_float', 'OES_texture_float_linear', 'KHR_parallel_shader_compile'];

/**
 * Checks this device against the CPU: every hash bit for bit, every node, and products of noises, which some compilers
 * flush to zero. A fault is reported, not thrown.
 */
export async function selfTest(options: SelfTestOptions = {}): Promise<SelfTestReport> {
  checkKeys(options, ['gl', 'onProgress']);
  let baker: Baker;
  try {
    baker = createBaker(options.gl);
  } catch (error) {
    return report([], [{ name: 'WebGL2', ...failure(error) }]);
  }
  try {
    const device = describeDevice(baker);
    const tasks = [
      ...HASH_NAMES.map((hash) => ({ name: `hash ${hash}`, run: () => testHash(hash, baker) })),
      ...nodeTypes()
        .filter((node) => node.examples().length > 0)
        .map((node) => ({ name: node.kind.type, run: () => testFields(node.examples(), baker) })),
      { name: 'products', run: () => testFields(faintProducts(), baker) },
    ];
    const checks: SelfTestCheck[] = [];
    for (const { name, run } of tasks) {
      checks.push({ name, ...(await run().catch(failure)) });
      options.onProgress?.(checks.length / tasks.length);
    }
    return report(device, checks);
  } finally {
    baker.dispose();
  }
}

async function testHash(hash: HashName, baker: Baker): Promise<Outcome> {
  const { wrong, total } = await checkHash(hash, baker);
  return { ok: wrong === 0, detail: `${total - wrong} of ${total} equal bit for bit` };
}

/** Bakes the fields at a size that is no power of two, off the lattice planes of z and w. */
async function testFields(fields: readonly Field[], baker: Baker): Promise<Outcome> {
  const options = { size: [31, 29], slice: [0.37, -0.61], tiling: false };
  let [largest, beyond] = [0, 0];
  for (const [index, field] of fields.entries()) {
    const image = await baker.bake(field, options);
    const { fault, ...parity } = await checkParity(field, image, options);
    if (fault) {
      return {
        ok: false,
        detail: `example ${index}, ${formatPlace(fault, image)}: GPU ${fault.a}, CPU ${fault.b}`,
      };
    }
    largest = Math.max(largest, parity.maxError);
    beyond += parity.beyond;
  }
  return {
    ok: true,
    detail: `differs by ${largest.toExponential(1)}${beyond ? ', within float32 rounding' : ''}`,
  };
}

/** A compile error goes on with the whole source; its first lines say enough. */
function failure(error: unknown): Outcome {
  return { ok: false, detail: (error as Error).message.split('\n\n')[0].replaceAll('\n', ' ') };
}

function describeDevice({ gl, renderer }: Baker): string[] {
  const supported = gl.getSupportedExtensions() ?? [];
  const float = gl.getShaderPrecisionFormat(gl.FRAGMENT_SHADER, gl.HIGH_FLOAT);
  return [
    `renderer: ${renderer}`,
    `version: ${gl.getParameter(gl.VERSION)}`,
    `largest texture: ${gl.getParameter(gl.MAX_TEXTURE_SIZE)}`,
    `highp float: ${float?.precision} bits`,
    ...EXTENSIONS.map((name) => `${name}: ${supported.includes(name) ? 'yes' : 'no'}`),
  ];
}

function report(device: string[], checks: SelfTestCheck[]): SelfTestReport {
  const failed = checks.filter(({ ok }) => !ok);
  const lines = [
    `noisetile self-test: ${failed.length ? `${failed.length} of ${checks.length} checks FAILED` : `all ${checks.length} checks passed`}`,
    `browser: ${globalThis.navigator?.userAgent ?? 'none'}`,
    ...device,
    '',
    ...[...failed, ...checks.filter(({ ok }) => ok)].map(
      ({ name, ok, detail }) => `${ok ? 'ok  ' : 'FAIL'} ${name.padEnd(14)} ${detail}`,
    ),
  ];
  return { ok: failed.length === 0, checks, text: lines.join('\n') };
}
