import { fail } from '../../error.js';
import type { TextureInput } from '../render-options.js';

/** Uploads pixels as the kind of texture that a sampler of this GL type reads. */
export function uploadTexture(
  gl: WebGL2RenderingContext,
  input: TextureInput,
  sampler: GLenum,
  path: string,
): WebGLTexture {
  const { width, height, depth = 1, filter = 'nearest', wrap = 'repeat' } = input;
  const channels = input.channels ?? input.data.length / (width * height * depth);
  if (![1, 2, 3, 4].includes(channels) || input.data.length !== width * height * depth * channels) {
    fail(
      path,
      `${input.data.length} values do not fill ${width} × ${height} × ${depth} texels of 1 to 4 channels`,
    );
  }
  const layout = (['R', 'RG', 'RGB', 'RGBA'] as const)[channels - 1];
  const base = layout === 'R' ? 'RED' : layout;
  const [format, order, type, data] = is(sampler, gl.UNSIGNED_INT_SAMPLER_2D, gl.UNSIGNED_INT_SAMPLER_3D)
    ? [gl[`${layout}32UI`], gl[`${base}_INTEGER`], gl.UNSIGNED_INT, new Uint32Array(input.data)]
    : input.data instanceof Uint8Array || input.data instanceof Uint8ClampedArray
      ? [gl[`${layout}8`], gl[base], gl.UNSIGNED_BYTE, new Uint8Array(input.data)]
      : [gl[`${layout}32F`], gl[base], gl.FLOAT, new Float32Array(input.data)];
  if (type === gl.FLOAT && filter !== 'nearest' && !gl.getExtension('OES_texture_float_linear')) {
    fail(path, 'this renderer cannot filter floats; give bytes, or filter: "nearest"');
  }

  let target: GLenum = is(sampler, gl.SAMPLER_3D, gl.UNSIGNED_INT_SAMPLER_3D) ? gl.TEXTURE_3D : gl.TEXTURE_2D;
  if (sampler === gl.SAMPLER_2D_ARRAY) target = gl.TEXTURE_2D_ARRAY;
  const texture = gl.createTexture();
  gl.bindTexture(target, texture);
  gl.pixelStorei(gl.UNPACK_ALIGNMENT, 1);
  if (target === gl.TEXTURE_2D) gl.texImage2D(target, 0, format, width, height, 0, order, type, data);
  else gl.texImage3D(target, 0, format, width, height, depth, 0, order, type, data);

  const magnify = filter === 'nearest' ? gl.NEAREST : gl.LINEAR;
  gl.texParameteri(target, gl.TEXTURE_MAG_FILTER, magnify);
  gl.texParameteri(target, gl.TEXTURE_MIN_FILTER, filter === 'mipmap' ? gl.LINEAR_MIPMAP_LINEAR : magnify);
  for (const axis of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T, gl.TEXTURE_WRAP_R]) {
    gl.texParameteri(target, axis, wrap === 'repeat' ? gl.REPEAT : gl.CLAMP_TO_EDGE);
  }
  if (filter === 'mipmap') gl.generateMipmap(target);
  return texture;
}

function is(type: GLenum, ...choices: GLenum[]): boolean {
  return choices.includes(type);
}
