// The Sobel gradient of an image, per UV unit, with wrapped edges.
//
// position: in UV units
// spread:   the filter's radius, in texels
// weights:  what each channel counts towards the height
// Cost: 32 fetches. Where the texels are known beforehand, filter them once and read that with bilinear.glsl.

#define nt_textureSize textureSize // Hidden from glslify, which would rename it.

#pragma glslify: bilinear = require('./bilinear.glsl')

highp vec2 sobel(highp sampler2D image, highp vec2 position, highp float spread, highp vec4 weights) {
  highp vec2 radius = spread / vec2(nt_textureSize(image, 0)), total = vec2(0);
  for (int y = -1; y <= 1; y++) {
    for (int x = -1; x <= 1; x++) {
      if (x == 0 && y == 0) continue;
      // The difference along each axis, weighted 1, 2, 1 across it.
      highp vec2 side = vec2(x, y);
      total += side * (2.0 - abs(side.yx)) * dot(bilinear(image, position + side * radius), weights);
    }
  }
  return total / (8.0 * radius);
}

#pragma glslify: export(sobel)
