// An image repeated in a grid and read through its mipmaps, with no lines at the borders of the cells.
//
// position: in cells, each of which holds the image once
// dx, dy:   dFdx(position) and dFdy(position), taken in uniform control flow
// `fract` jumps at a border, so derivatives taken after it would choose the smallest mip level there.

#define nt_textureGrad textureGrad // Hidden from glslify, which would rename it.

highp vec4 grid(highp sampler2D image, highp vec2 position, highp vec2 dx, highp vec2 dy) {
  return nt_textureGrad(image, fract(position), dx, dy);
}

#pragma glslify: export(grid)
