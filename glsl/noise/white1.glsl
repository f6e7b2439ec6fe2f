// White noise in 1D, seeded and tiling: one random number for each cell.
//
// position: in cells
// period:   cells after which it repeats; 0 for no wrap
// phase:    moves the numbers, in turns
// Range: -1..1. Cost: 1 hash.

#pragma glslify: hash = require('../hash/weft.glsl')
#pragma glslify: wrap = require('../lattice/wrap.glsl')
#pragma glslify: levels = require('../lattice/levels.glsl')

highp float white1(highp float position, highp int period, highp uint seed, highp float phase) {
  return levels(hash(seed, wrap(floor(position), period).xxxx), phase).x;
}

highp float white1(highp float position, highp int period, highp uint seed) {
  return white1(position, period, seed, 0.0);
}

#pragma glslify: export(white1)
