// Value noise in 2D, seeded and tiling.
//
// position: in cells
// period:   cells after which it repeats, per axis; 0 for no wrap
// phase:    moves the corner values, in turns
// curve:    0 quintic, 1 cubic, 2 linear
// gradient: the derivative, per cell
// Range: -1..1. Cost: 4 hashes.

#pragma glslify: hash = require('../hash/weft.glsl')
#pragma glslify: wrap = require('../lattice/wrap.glsl')
#pragma glslify: fade = require('../lattice/fade.glsl')
#pragma glslify: blend = require('../lattice/blend.glsl')
#pragma glslify: levels = require('../lattice/levels.glsl')

highp float value2(
  highp vec2 position, highp ivec2 period, highp uint seed,
  highp float phase, int curve, out highp vec2 gradient
) {
  highp vec2 cell = floor(position), f = position - cell;
  highp ivec2 x = wrap(cell.x, period.x), y = wrap(cell.y, period.y);
  highp vec3 n = blend(levels(hash(seed, x.xyxy, y.xxyy), phase), fade(f.x, curve), fade(f.y, curve));
  gradient = n.yz;
  return n.x;
}

highp float value2(highp vec2 position, highp ivec2 period, highp uint seed) {
  highp vec2 gradient;
  return value2(position, period, seed, 0.0, 0, gradient);
}

#pragma glslify: export(value2)
