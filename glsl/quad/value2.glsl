// The sides of a cell of 2D value noise along one row, for across.glsl.
//
// Arguments as in sides.glsl and ../noise/value2.glsl. Cost: 4 hashes.

#pragma glslify: hash = require('../hash/weft.glsl')
#pragma glslify: wrap = require('../lattice/wrap.glsl')
#pragma glslify: levels = require('../lattice/levels.glsl')
#pragma glslify: sides = require('./sides.glsl')

highp vec4 quadValue2(
  highp vec2 cell, highp float f, bool alongY,
  highp ivec2 period, highp uint seed, highp float phase, int curve
) {
  highp ivec2 x = wrap(cell.x, period.x), y = wrap(cell.y, period.y);
  return sides(vec4(0), vec4(0), levels(hash(seed, x.xyxy, y.xxyy), phase), f, alongY, curve);
}

#pragma glslify: export(quadValue2)
