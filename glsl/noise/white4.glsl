// White noise in 4D, seeded and tiling: one random number for each cell.
//
// position: in cells
// period:   cells after which it repeats, per axis; 0 for no wrap
// phase:    moves the numbers, in turns
// Range: -1..1. Cost: 1 hash.

#pragma glslify: hash = require('../hash/weft.glsl')
#pragma glslify: wrap = require('../lattice/wrap.glsl')
#pragma glslify: levels = require('../lattice/levels.glsl')

highp float white4(highp vec4 position, highp ivec4 period, highp uint seed, highp float phase) {
  highp vec4 cell = floor(position);
  highp ivec2 x = wrap(cell.x, period.x), y = wrap(cell.y, period.y);
  highp ivec2 z = wrap(cell.z, period.z), w = wrap(cell.w, period.w);
  return levels(hash(seed, x.xxxx, y.xxxx, z.xxxx, w.xxxx), phase).x;
}

highp float white4(highp vec4 position, highp ivec4 period, highp uint seed) {
  return white4(position, period, seed, 0.0);
}

#pragma glslify: export(white4)
