// Value noise in 1D, seeded and tiling.
//
// position: in cells
// period:   cells after which it repeats; 0 for no wrap
// phase:    moves the corner values, in turns
// curve:    0 quintic, 1 cubic, 2 linear
// gradient: the derivative, per cell
// Range: -1..1. Cost: 2 hashes.

#pragma glslify: hash = require('../hash/weft.glsl')
#pragma glslify: wrap = require('../lattice/wrap.glsl')
#pragma glslify: fade = require('../lattice/fade.glsl')
#pragma glslify: levels = require('../lattice/levels.glsl')

highp float value1(
  highp float position, highp int period, highp uint seed,
  highp float phase, int curve, out highp float gradient
) {
  highp float cell = floor(position), f = position - cell;
  highp vec2 ends = levels(hash(seed, wrap(cell, period).xyxy), phase).xy, fx = fade(f, curve);
  gradient = (ends.y - ends.x) * fx.y;
  return mix(ends.x, ends.y, fx.x);
}

highp float value1(highp float position, highp int period, highp uint seed) {
  highp float gradient;
  return value1(position, period, seed, 0.0, 0, gradient);
}

#pragma glslify: export(value1)
