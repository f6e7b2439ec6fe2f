import { ExternalTexture, type IUniform, NearestFilter, type Texture } from 'three';
import type { Shader } from '../compose/compose.js';
import type { ParamValue, ParamValues } from '../graph/field.js';
import type { TextureInput } from '../graph/glsl-scope.js';
import { toTexture } from './to-texture.js';

/** The uniforms of a composed function, as a `ShaderMaterial` takes them. Images become textures. */
export function toUniforms(
  shader: Pick<Shader, 'uniforms' | 'uniformValues'>,
  params?: ParamValues<ParamValue>,
): Record<string, IUniform> {
  const values = shader.uniformValues(params);
  return Object.fromEntries(
    Object.entries(shader.uniforms).map(([name, uniform]) => [
      name,
      { value: uniform.type === 'sampler2D' ? imageTexture(uniform) : values[name] },
    ]),
  );
}

/** Without mipmaps the shader interpolates by itself, so floats need no filtering, which some devices lack. */
function imageTexture({ value, mipmaps = false }: TextureInput): Texture {
  if (!('data' in value)) return new ExternalTexture(value);
  const { width, height, channels, data } = value;
  const texture = toTexture({ width, height, channels, data }, { bits: mipmaps ? 16 : 32, mipmaps });
  if (!mipmaps) texture.minFilter = texture.magFilter = NearestFilter;
  return texture;
}
