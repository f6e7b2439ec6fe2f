// Value noise in 3D, seeded and tiling.
//
// position: in cells
// period:   cells after which it repeats, per axis; 0 for no wrap
// phase:    moves the corner values, in turns
// curve:    0 quintic, 1 cubic, 2 linear
// gradient: the derivative, per cell
// Range: -1..1. Cost: 8 hashes.

#pragma glslify: hash = require('../hash/weft.glsl')
#pragma glslify: wrap = require('../lattice/wrap.glsl')
#pragma glslify: fade = require('../lattice/fade.glsl')
#pragma glslify: blend = require('../lattice/blend.glsl')
#pragma glslify: levels = require('../lattice/levels.glsl')

highp float value3(
  highp vec3 position, highp ivec3 period, highp uint seed,
  highp float phase, int curve, out highp vec3 gradient
) {
  highp vec3 cell = floor(position), f = position - cell;
  highp ivec2 x = wrap(cell.x, period.x), y = wrap(cell.y, period.y), z = wrap(cell.z, period.z);
  highp vec2 fx = fade(f.x, curve), fy = fade(f.y, curve), fz = fade(f.z, curve);
  highp vec3 low = blend(levels(hash(seed, x.xyxy, y.xxyy, z.xxxx), phase), fx, fy);
  highp vec3 high = blend(levels(hash(seed, x.xyxy, y.xxyy, z.yyyy), phase), fx, fy);
  highp vec3 n = mix(low, high, fz.x);
  gradient = vec3(n.yz, (high.x - low.x) * fz.y);
  return n.x;
}

highp float value3(highp vec3 position, highp ivec3 period, highp uint seed) {
  highp vec3 gradient;
  return value3(position, period, seed, 0.0, 0, gradient);
}

#pragma glslify: export(value3)
