// White noise in 2D, seeded and tiling: one random number for each cell.
//
// position: in cells
// period:   cells after which it repeats, per axis; 0 for no wrap
// phase:    moves the numbers, in turns
// Range: -1..1. Cost: 1 hash.

#pragma glslify: hash = require('../hash/weft.glsl')
#pragma glslify: wrap = require('../lattice/wrap.glsl')
#pragma glslify: levels = require('../lattice/levels.glsl')

highp float white2(highp vec2 position, highp ivec2 period, highp uint seed, highp float phase) {
  highp vec2 cell = floor(position);
  highp ivec2 x = wrap(cell.x, period.x), y = wrap(cell.y, period.y);
  return levels(hash(seed, x.xxxx, y.xxxx), phase).x;
}

highp float white2(highp vec2 position, highp ivec2 period, highp uint seed) {
  return white2(position, period, seed, 0.0);
}

#pragma glslify: export(white2)
