// The sides of a cell of 2D value noise along one row, for across.glsl.
//
// Arguments as in sides.glsl and ../noise/value2.glsl. Cost: 4 hashes.

#define nt_mat3x4 mat3x4 // Hidden from glslify, which would rename it.

#pragma glslify: hash = require('../hash/weft.glsl')
#pragma glslify: wrap = require('../lattice/wrap.glsl')
#pragma glslify: levels = require('../lattice/levels.glsl')
#pragma glslify: sides = require('./sides.glsl')

// Its corners alone, for stack.glsl.
highp nt_mat3x4 quadValue2(
  highp vec2 cell, highp ivec2 period, highp uint seed, highp float phase, int curve
) {
  highp ivec2 x = wrap(cell.x, period.x), y = wrap(cell.y, period.y);
  return nt_mat3x4(vec4(0), vec4(0), levels(hash(seed, x.xyxy, y.xxyy), phase));
}

highp vec4 quadValue2(
  highp vec2 cell, highp float f, bool alongY,
  highp ivec2 period, highp uint seed, highp float phase, int curve
) {
  highp nt_mat3x4 corners = quadValue2(cell, period, seed, phase, curve);
  return sides(corners[0], corners[1], corners[2], f, alongY, curve);
}

#pragma glslify: export(quadValue2)
