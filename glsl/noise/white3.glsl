// White noise in 3D, seeded and tiling: one random number for each cell.
//
// position: in cells
// period:   cells after which it repeats, per axis; 0 for no wrap
// phase:    moves the numbers, in turns
// Range: -1..1. Cost: 1 hash.

#pragma glslify: hash = require('../hash/weft.glsl')
#pragma glslify: wrap = require('../lattice/wrap.glsl')
#pragma glslify: levels = require('../lattice/levels.glsl')

highp float white3(highp vec3 position, highp ivec3 period, highp uint seed, highp float phase) {
  highp vec3 cell = floor(position);
  highp ivec2 x = wrap(cell.x, period.x), y = wrap(cell.y, period.y), z = wrap(cell.z, period.z);
  return levels(hash(seed, x.xxxx, y.xxxx, z.xxxx), phase).x;
}

highp float white3(highp vec3 position, highp ivec3 period, highp uint seed) {
  return white3(position, period, seed, 0.0);
}

#pragma glslify: export(white3)
