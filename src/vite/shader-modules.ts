import { createHash } from 'node:crypto';
import { basename, join } from 'node:path';
import { compose } from '../compose/compose.js';
import { composeMaterial } from '../compose/compose-material.js';
import { checkName } from '../compose/names.js';
import { fail } from '../error.js';
import { bytesOf } from '../formats/bytes.js';
import type { Field } from '../graph/field.js';
import type { TextureInput } from '../graph/glsl-scope.js';
import type { Pixels } from '../image/image.js';
import { layoutOf } from '../image/layout.js';
import { isMaterial, withParams } from '../material/material.js';
import type { Material } from '../material/types.js';
import { writeFileAtomically } from '../nodejs/output/write-atomically.js';
import { cached } from './cache.js';
import { exportValues, type Host, importAsset } from './module-code.js';
import { type QueryOptions, type Request, stemOf } from './request.js';

/** The module for `?glsl`: strings and numbers, with no code of the library. */
export async function glslModule(given: Field | Material, request: Request, query: QueryOptions, host: Host) {
  const { source, options } = prepare(given, request, query, host);
  const shader = isMaterial(source) ? composeMaterial(source, options) : compose(source, options);
  const { glsl, uniforms, uniformValues, nodeAt: _nodeAt, ...facts } = shader;
  const textures = Object.entries(uniforms).flatMap(([name, each]) =>
    each.type === 'sampler2D' ? { ...each, name } : [],
  );
  const images = await exportImages(textures, request, host);
  return `${images}${exportValues({ ...facts, uniforms: uniformValues() })}export default ${JSON.stringify(glsl)};\n`;
}

/** The module for `?wgsl`. The translator is loaded only for an app that asks for it. */
export async function wgslModule(given: Field | Material, request: Request, query: QueryOptions, host: Host) {
  const [{ composeWgsl }, { isReservedInWgsl }] = await Promise.all([
    import('../wgsl/index.js'),
    import('../wgsl/names.js'),
  ]);
  const { source, options } = prepare(given, request, query, host, isReservedInWgsl);
  const { wgsl, bindings, uniformData, ...facts } = composeWgsl(source, options);
  const images = await exportImages(
    bindings.filter((each) => each.type === 'texture'),
    request,
    host,
  );
  const places = bindings.map((each) => ({ ...each, value: undefined }));
  const defaults = `export const uniformData = new Uint8Array([${new Uint8Array(uniformData())}]).buffer;\n`;
  return `${images}${defaults}${exportValues({ ...facts, bindings: places })}export default ${JSON.stringify(wgsl)};\n`;
}

/** Names the function, and makes the controls that the import lists in `live` uniforms. */
function prepare(
  source: Field | Material,
  request: Request,
  query: QueryOptions,
  host: Host,
  isReserved?: (name: string) => boolean,
) {
  const {
    live,
    name = functionName(request, host, isReserved),
    ...rest
  } = query as { live?: string[]; name?: string };
  if (live && !isMaterial(source))
    fail('live', 'the parameters of a field are uniforms already; leave live out');
  return {
    source: isMaterial(source) ? withParams(source, {}, { live }) : source,
    options: { ...rest, name },
  };
}

/** `cracked-mud.noise.json` declares `crackedMud`. Where the language does not allow that name, `noise` goes before it. */
function functionName(request: Request, { warn }: Host, isReserved?: (name: string) => boolean): string {
  const camelCase = (text: string) => text.replace(/-+(.?)/g, (_, next: string) => next.toUpperCase());
  const stem = stemOf(request);
  if (isGlslName(camelCase(stem)) && !isReserved?.(camelCase(stem))) return camelCase(stem);
  const file = basename(request.path);
  // Names with no Latin letter or digit must still differ from one another.
  const rest = /[a-z\d]/i.test(stem) ? stem : createHash('sha256').update(file).digest('hex').slice(0, 6);
  const name = camelCase(`noise-${rest.replaceAll('_', '-')}`).slice(0, 64);
  warn(
    `${file} does not give a name that a shader allows, so its function is called ${name}; add name=… to the import to choose one`,
  );
  return name;
}

function isGlslName(name: string): boolean {
  try {
    return checkName(name) === name;
  } catch {
    return false;
  }
}

/** What the samplers read is not always the PNG as it is, so each gets an asset of raw floats. */
async function exportImages(
  textures: readonly (TextureInput & { name: string })[],
  request: Request,
  host: Host,
): Promise<string> {
  const samplers = textures.map(({ name, value, mipmaps }) => ({
    name,
    pixels: value as Pixels,
    mipmaps: !!mipmaps,
  }));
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
