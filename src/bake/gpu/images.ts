import type { Shader } from '../../compose/compose.js';
import { fail } from '../../error.js';
import type { TextureInput } from '../../graph/glsl-scope.js';
import { floatsOf, layoutOf } from '../../image/layout.js';
import { createMips } from '../../image/mips.js';
import { type Job, textureUnits } from './job.js';
import { createTexture, filterTexture } from './texture.js';

/** The values of a shader's `sampler2D` uniforms. Pixels are uploaded, and freed when the job ends. */
export function imageUniforms(job: Job, uniforms: Shader['uniforms']): object {
  const images = imagesAmong(uniforms);
  if (images.length > textureUnits) {
    fail(
      '',
      `this field reads ${images.length} textures, over the limit of ${textureUnits}; bake a part first, or use bakeCpu`,
    );
  }
  return Object.fromEntries(images.map(({ name, uniform }) => [name, imageUniform(job, uniform)]));
}

export function imagesAmong(uniforms: Shader['uniforms']) {
  return Object.entries(uniforms).flatMap(([name, uniform]) =>
    uniform.type === 'sampler2D' ? [{ name, uniform }] : [],
  );
}

function imageUniform(job: Job, { value, mipmaps }: TextureInput): object {
  const { gl, device } = job;
  if (!('data' in value)) {
    if (!(value instanceof WebGLTexture && gl.isTexture(value))) {
      job.check();
      fail(
        '',
        "an image's texture is deleted or belongs to another context; pass its context to createBaker(gl)",
      );
    }
    return { texture: value, sampler: mipmaps ? null : device.nearest };
  }

  const levels = mipmaps ? createMips(value) : [{ ...layoutOf(value), data: floatsOf(value) }];
  const { channels, width, height } = levels[0];
  const formats =
    mipmaps && !device.filtersFloats
      ? [gl.R16F, gl.RG16F, gl.RGB16F, gl.RGBA16F]
      : [gl.R32F, gl.RG32F, gl.RGB32F, gl.RGBA32F];
  const shape = {
    target: gl.TEXTURE_2D,
    internalFormat: formats[channels - 1],
    width,
    height,
    depth: 1,
    levels: levels.length,
  };
  const texture = createTexture(job, shape, 'image');
  job.defer(() => gl.deleteTexture(texture));

  const format = [gl.RED, gl.RG, gl.RGB, gl.RGBA][channels - 1];
  job.use(() => {
    gl.bindTexture(gl.TEXTURE_2D, texture);
    levels.forEach((level, index) => {
      gl.texSubImage2D(gl.TEXTURE_2D, index, 0, 0, level.width, level.height, format, gl.FLOAT, level.data);
    });
  });
  if (mipmaps) filterTexture(job, { ...shape, texture });
  return texture;
}
