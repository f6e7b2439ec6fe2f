// An image at a point, interpolated between its four nearest texels, repeating.
//
// position: in UV units; texel (x, y) lies at ((x + 0.5) / width, (y + 0.5) / height)
// It weighs the texels itself, in full precision: the texture's own filter and wrap play no part,
// and float textures need no OES_texture_float_linear. Cost: 4 fetches.

#define nt_textureSize textureSize // Hidden from glslify, which would rename it.
#define nt_texelFetch texelFetch // Hidden from glslify, which would rename it.

#pragma glslify: wrap = require('../lattice/wrap.glsl')

highp vec4 bilinear(highp sampler2D image, highp vec2 position) {
  highp ivec2 size = nt_textureSize(image, 0);
  highp vec2 texel = position * vec2(size) - 0.5, cell = floor(texel), f = texel - cell;
  highp ivec2 x = wrap(cell.x, size.x), y = wrap(cell.y, size.y);
  highp vec4 low = mix(nt_texelFetch(image, ivec2(x.x, y.x), 0), nt_texelFetch(image, ivec2(x.y, y.x), 0), f.x);
  highp vec4 high = mix(nt_texelFetch(image, ivec2(x.x, y.y), 0), nt_texelFetch(image, ivec2(x.y, y.y), 0), f.x);
  return mix(low, high, f.y);
}

#pragma glslify: export(bilinear)
