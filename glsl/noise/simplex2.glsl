// Simplex noise in 2D, seeded and tiling, on the lattice of Gustavson and McEwan's psrdnoise.
//
// position: in cells
// period:   cells after which it repeats, per axis; 0 for no wrap. That of y must be even.
// phase:    turns the gradients, in turns
// gradient: the derivative, per cell
// Range: -1..1. Cost: 4 hashes.

#pragma glslify: hash = require('../hash/weft.glsl')
#pragma glslify: wrap = require('../lattice/wrap.glsl')
#pragma glslify: surflets = require('../lattice/surflets.glsl')

highp float simplex2(
  highp vec2 position, highp ivec2 period, highp uint seed, highp float phase, out highp vec2 gradient
) {
  // Vertices lie one cell apart in rows, and odd rows are moved by half a cell.
  highp float row = floor(position.y), odd = fract(row * 0.5);
  // Take the two nearest of the row below and of the row above. Those outside the triangle weigh nothing.
  highp vec2 along = position.x - vec2(odd, 0.5 - odd), column = floor(along), f = along - column;
  highp ivec4 x = ivec4(wrap(column.x, period.x), wrap(column.y, period.x));
  // The radius is a triangle's least height, sqrt(0.8).
  const highp float perRadius = 1.11803399;
  highp vec4 dx = f.xxyy - vec4(0, 1, 0, 1), dy = (position.y - row) - vec4(0, 0, 1, 1);
  highp vec3 n = surflets(hash(seed, x, wrap(row, period.y).xxyy), phase, dx * perRadius, dy * perRadius);
  // Divide by the true maximum, which lies in the middle of a horizontal edge.
  n *= 2.7524972;
  gradient = n.xy * perRadius;
  return n.z;
}

highp float simplex2(highp vec2 position, highp ivec2 period, highp uint seed) {
  highp vec2 gradient;
  return simplex2(position, period, seed, 0.0, gradient);
}

#pragma glslify: export(simplex2)
