// Perlin noise in 2D, seeded and tiling.
//
// position: in cells
// period:   cells after which it repeats, per axis; 0 for no wrap
// phase:    turns the gradients, in turns
// curve:    0 quintic, 1 cubic, 2 linear
// gradient: the derivative, per cell
// Range: -1..1. Cost: 4 hashes.

#pragma glslify: hash = require('../hash/weft.glsl')
#pragma glslify: wrap = require('../lattice/wrap.glsl')
#pragma glslify: fade = require('../lattice/fade.glsl')
#pragma glslify: blend = require('../lattice/blend.glsl')
#pragma glslify: angles = require('../lattice/angles.glsl')
#pragma glslify: ring = require('../lattice/ring.glsl')

highp float perlin2(
  highp vec2 position, highp ivec2 period, highp uint seed,
  highp float phase, int curve, out highp vec2 gradient
) {
  highp vec2 cell = floor(position);
  highp ivec2 x = wrap(cell.x, period.x), y = wrap(cell.y, period.y);
  // A random gradient at each corner.
  highp vec4 gx, gy;
  ring(angles(hash(seed, x.xyxy, y.xxyy), phase), gx, gy);
  // Dot each with the offset from its corner, and interpolate.
  // The weights are computed after the hashes, so that fewer values are kept in registers at once.
  highp vec2 f = position - cell, fx = fade(f.x, curve), fy = fade(f.y, curve);
  highp vec3 n = blend(gx * (f.x - vec4(0, 1, 0, 1)) + gy * (f.y - vec4(0, 0, 1, 1)), fx, fy);
  // Divide by the true maximum, 3/4.
  const highp float scale = 4.0 / 3.0;
  gradient = (n.yz + vec2(blend(gx, fx, fy).x, blend(gy, fx, fy).x)) * scale;
  return n.x * scale;
}

highp float perlin2(highp vec2 position, highp ivec2 period, highp uint seed) {
  highp vec2 gradient;
  return perlin2(position, period, seed, 0.0, 0, gradient);
}

#pragma glslify: export(perlin2)
