// Value noise in 4D, seeded and tiling.
//
// position: in cells
// period:   cells after which it repeats, per axis; 0 for no wrap
// phase:    moves the corner values, in turns
// curve:    0 quintic, 1 cubic, 2 linear
// gradient: the derivative, per cell
// Range: -1..1. Cost: 16 hashes.

#pragma glslify: hash = require('../hash/weft.glsl')
#pragma glslify: wrap = require('../lattice/wrap.glsl')
#pragma glslify: fade = require('../lattice/fade.glsl')
#pragma glslify: blend = require('../lattice/blend.glsl')
#pragma glslify: levels = require('../lattice/levels.glsl')

highp float value4(
  highp vec4 position, highp ivec4 period, highp uint seed,
  highp float phase, int curve, out highp vec4 gradient
) {
  highp vec4 cell = floor(position), f = position - cell;
  highp ivec2 x = wrap(cell.x, period.x), y = wrap(cell.y, period.y);
  highp ivec2 z = wrap(cell.z, period.z), w = wrap(cell.w, period.w);
  highp vec2 fx = fade(f.x, curve), fy = fade(f.y, curve), fz = fade(f.z, curve), fw = fade(f.w, curve);
  // Four squares, named by their side in z and in w.
  highp vec3 n00 = blend(levels(hash(seed, x.xyxy, y.xxyy, z.xxxx, w.xxxx), phase), fx, fy);
  highp vec3 n10 = blend(levels(hash(seed, x.xyxy, y.xxyy, z.yyyy, w.xxxx), phase), fx, fy);
  highp vec3 n01 = blend(levels(hash(seed, x.xyxy, y.xxyy, z.xxxx, w.yyyy), phase), fx, fy);
  highp vec3 n11 = blend(levels(hash(seed, x.xyxy, y.xxyy, z.yyyy, w.yyyy), phase), fx, fy);
  highp vec3 n = blend(vec4(n00.x, n10.x, n01.x, n11.x), fz, fw);
  gradient = vec4(mix(mix(n00.yz, n10.yz, fz.x), mix(n01.yz, n11.yz, fz.x), fw.x), n.yz);
  return n.x;
}

highp float value4(highp vec4 position, highp ivec4 period, highp uint seed) {
  highp vec4 gradient;
  return value4(position, period, seed, 0.0, 0, gradient);
}

#pragma glslify: export(value4)
