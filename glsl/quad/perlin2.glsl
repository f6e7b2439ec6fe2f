// The sides of a cell of 2D Perlin noise along one row, for across.glsl.
//
// Arguments as in sides.glsl and ../noise/perlin2.glsl. Cost: 4 hashes.

#define nt_mat3x4 mat3x4 // Hidden from glslify, which would rename it.

#pragma glslify: hash = require('../hash/weft.glsl')
#pragma glslify: wrap = require('../lattice/wrap.glsl')
#pragma glslify: angles = require('../lattice/angles.glsl')
#pragma glslify: ring = require('../lattice/ring.glsl')
#pragma glslify: sides = require('./sides.glsl')

// Its corners alone, for stack.glsl.
highp nt_mat3x4 quadPerlin2(
  highp vec2 cell, highp ivec2 period, highp uint seed, highp float phase, int curve
) {
  highp ivec2 x = wrap(cell.x, period.x), y = wrap(cell.y, period.y);
  highp vec4 gx, gy;
  ring(angles(hash(seed, x.xyxy, y.xxyy), phase), gx, gy);
  // Divide by the true maximum, 3/4.
  return nt_mat3x4(gx * (4.0 / 3.0), gy * (4.0 / 3.0), vec4(0));
}

highp vec4 quadPerlin2(
  highp vec2 cell, highp float f, bool alongY,
  highp ivec2 period, highp uint seed, highp float phase, int curve
) {
  highp nt_mat3x4 corners = quadPerlin2(cell, period, seed, phase, curve);
  return sides(corners[0], corners[1], corners[2], f, alongY, curve);
}

#pragma glslify: export(quadPerlin2)
