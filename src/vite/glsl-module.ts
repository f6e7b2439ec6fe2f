import { join } from 'node:path';
import { compose, type Shader } from '../compose/compose.js';
import { checkName } from '../compose/names.js';
import { bytesOf } from '../formats/bytes.js';
import type { Field } from '../graph/field.js';
import type { Pixels } from '../image/image.js';
import { layoutOf } from '../image/layout.js';
import { writeFileAtomically } from '../nodejs/output/write-atomically.js';
import { cached } from './cache.js';
import { exportValues, importAsset } from './module-code.js';
import { type QueryOptions, type Request, stemOf } from './request.js';

/** The module for `?glsl`: strings and numbers, with no code of the library. */
export async function glslModule(field: Field, request: Request, options: QueryOptions, cache: string) {
  const shader = compose(field, { name: functionName(request), ...options });
  const { name, dimensions, channels, fragmentShader, vertexShader } = shader;
  const values = {
    name,
    dimensions,
    channels,
    fragmentShader,
    vertexShader,
    uniforms: shader.uniformValues(),
  };
  const images = await exportImages(shader, request, cache);
  return `${images}${exportValues(values)}export default ${JSON.stringify(shader.glsl)};\n`;
}

/** `cracked-mud.noise.json` declares `crackedMud`. Where GLSL does not allow that name, it is `field`. */
function functionName(request: Request): string {
  try {
    return checkName(stemOf(request).replace(/-+(.?)/g, (_, next: string) => next.toUpperCase()));
  } catch {
    return 'field';
  }
}

/** What the samplers read is not always the PNG as it is, so each gets an asset of raw floats. */
async function exportImages({ uniforms }: Shader, request: Request, cache: string): Promise<string> {
  const samplers = Object.entries(uniforms).flatMap(([name, uniform]) =>
    uniform.type === 'sampler2D' ? { name, pixels: uniform.value as Pixels, mipmaps: !!uniform.mipmaps } : [],
  );
  if (!samplers.length) return exportValues({ images: {} });

  const { files } = await cached(cache, request, samplers, async (folder) => {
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
  return `${files.map((file, i) => importAsset(`image${i}`, file)).join('')}export const images = { ${entries} };\n`;
}
