import { createHash } from 'node:crypto';
import { basename, join } from 'node:path';
import { compose } from '../compose/compose.js';
import { composeMaterial } from '../compose/compose-material.js';
import { checkName } from '../compose/names.js';
import type { ComposedCode } from '../compose/writer.js';
import { bytesOf } from '../formats/bytes.js';
import type { Field } from '../graph/field.js';
import type { Pixels } from '../image/image.js';
import { layoutOf } from '../image/layout.js';
import { isMaterial, withParams } from '../material/material.js';
import type { Material } from '../material/types.js';
import { writeFileAtomically } from '../nodejs/output/write-atomically.js';
import { cached } from './cache.js';
import { exportValues, type Host, importAsset } from './module-code.js';
import { type QueryOptions, type Request, stemOf } from './request.js';

/** The module for `?glsl`: strings and numbers, with no code of the library. */
export async function glslModule(
  source: Field | Material,
  request: Request,
  given: QueryOptions,
  host: Host,
) {
  const { live, ...options } = { name: given.name ?? functionName(request, host), ...given } as {
    name: string;
    live?: string[];
  };
  const shader = isMaterial(source)
    ? composeMaterial(withParams(source, {}, { live }), options)
    : compose(source, { ...options, ...(live && { live }) });
  const { glsl, uniforms: _uniforms, uniformValues, nodeAt: _nodeAt, ...facts } = shader;
  const images = await exportImages(shader, request, host);
  return `${images}${exportValues({ ...facts, uniforms: uniformValues() })}export default ${JSON.stringify(glsl)};\n`;
}

/** `cracked-mud.noise.json` declares `crackedMud`. Where GLSL does not allow that name, `noise` goes before it. */
function functionName(request: Request, { warn }: Host): string {
  const camelCase = (text: string) => text.replace(/-+(.?)/g, (_, next: string) => next.toUpperCase());
  const stem = stemOf(request);
  try {
    return checkName(camelCase(stem));
  } catch {
    const file = basename(request.path);
    // Names with no Latin letter or digit must still differ from one another.
    const rest = /[a-z\d]/i.test(stem) ? stem : createHash('sha256').update(file).digest('hex').slice(0, 6);
    const name = camelCase(`noise-${rest.replaceAll('_', '-')}`).slice(0, 64);
    warn(
      `${file} does not give a name that GLSL allows, so its function is called ${name}; add name=… to the import to choose one`,
    );
    return name;
  }
}

/** What the samplers read is not always the PNG as it is, so each gets an asset of raw floats. */
async function exportImages({ uniforms }: ComposedCode, request: Request, host: Host): Promise<string> {
  const samplers = Object.entries(uniforms).flatMap(([name, uniform]) =>
    uniform.type === 'sampler2D' ? { name, pixels: uniform.value as Pixels, mipmaps: !!uniform.mipmaps } : [],
  );
  if (!samplers.length) return exportValues({ images: {} });

  const { files } = await cached(host.cache, request, samplers, async (folder) => {
    const files = samplers.map(({ name }) => join(folder, `${name}.f32`));
    await Promise.all(
      files.map((file, i) => writeFileAtomically(file, bytesOf(Float32Array.from(samplers[i].pixels.data)))),
    );
    return { files };
  });
  const entries = samplers.map(({ name, pixels, mipmaps }, i) => {
    const { width, height, channels } = layoutOf(pixels);
    return `${name}: { url: image${i}, ${JSON.stringify({ width, height, channels, mipmaps }).slice(1)}`;
  });
  return `${files.map((file, i) => importAsset(`image${i}`, file, host)).join('')}export const images = { ${entries} };\n`;
}
