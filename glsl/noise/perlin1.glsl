// Perlin noise in 1D, seeded and tiling.
//
// position: in cells
// period:   cells after which it repeats; 0 for no wrap
// phase:    turns the gradients, in turns
// curve:    0 quintic, 1 cubic, 2 linear
// gradient: the derivative, per cell
// Range: -1..1. Cost: 2 hashes.

#pragma glslify: hash = require('../hash/weft.glsl')
#pragma glslify: wrap = require('../lattice/wrap.glsl')
#pragma glslify: fade = require('../lattice/fade.glsl')
#pragma glslify: angles = require('../lattice/angles.glsl')
#pragma glslify: ring = require('../lattice/ring.glsl')

highp float perlin1(
  highp float position, highp int period, highp uint seed,
  highp float phase, int curve, out highp float gradient
) {
  highp float cell = floor(position), f = position - cell;
  highp vec4 gx, gy;
  ring(angles(hash(seed, wrap(cell, period).xyxy), phase), gx, gy);
  // Divide by the true maximum, 1/2.
  highp vec2 g = gx.xy * 2.0, ends = g * (f - vec2(0, 1)), fx = fade(f, curve);
  gradient = mix(g.x, g.y, fx.x) + (ends.y - ends.x) * fx.y;
  return mix(ends.x, ends.y, fx.x);
}

highp float perlin1(highp float position, highp int period, highp uint seed) {
  highp float gradient;
  return perlin1(position, period, seed, 0.0, 0, gradient);
}

#pragma glslify: export(perlin1)
