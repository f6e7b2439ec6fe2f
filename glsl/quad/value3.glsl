// The sides of a cell of 3D value noise along one row, for across.glsl.
//
// cut: the cell along z, and the fraction within it. Other arguments as in sides.glsl and ../noise/value3.glsl.
// Cost: 8 hashes.

#define nt_mat3x4 mat3x4 // Hidden from glslify, which would rename it.

#pragma glslify: hash = require('../hash/weft.glsl')
#pragma glslify: wrap = require('../lattice/wrap.glsl')
#pragma glslify: fade = require('../lattice/fade.glsl')
#pragma glslify: levels = require('../lattice/levels.glsl')
#pragma glslify: sides = require('./sides.glsl')

// Its corners alone, for stack.glsl.
highp nt_mat3x4 quadValue3(
  highp vec2 cell, highp ivec3 period, highp uint seed, highp float phase, int curve, highp vec2 cut
) {
  highp ivec2 x = wrap(cell.x, period.x), y = wrap(cell.y, period.y), z = wrap(cut.x, period.z);
  highp vec4 low = levels(hash(seed, x.xyxy, y.xxyy, z.xxxx), phase);
  highp vec4 high = levels(hash(seed, x.xyxy, y.xxyy, z.yyyy), phase);
  return nt_mat3x4(vec4(0), vec4(0), mix(low, high, fade(cut.y, curve).x));
}

highp vec4 quadValue3(
  highp vec2 cell, highp float f, bool alongY,
  highp ivec3 period, highp uint seed, highp float phase, int curve, highp vec2 cut
) {
  highp nt_mat3x4 corners = quadValue3(cell, period, seed, phase, curve, cut);
  return sides(corners[0], corners[1], corners[2], f, alongY, curve);
}

#pragma glslify: export(quadValue3)
