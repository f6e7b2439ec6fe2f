// Surflet noise in 2D (Brian Sharpe's Perlin without grid artefacts), seeded and tiling.
//
// position: in cells
// period:   cells after which it repeats, per axis; 0 for no wrap
// phase:    turns the gradients, in turns
// gradient: the derivative, per cell
// Range: -1..1. Cost: 4 hashes.

#pragma glslify: hash = require('../hash/weft.glsl')
#pragma glslify: wrap = require('../lattice/wrap.glsl')
#pragma glslify: surflets = require('../lattice/surflets.glsl')

highp float surflet2(
  highp vec2 position, highp ivec2 period, highp uint seed, highp float phase, out highp vec2 gradient
) {
  highp vec2 cell = floor(position), f = position - cell;
  highp ivec2 x = wrap(cell.x, period.x), y = wrap(cell.y, period.y);
  highp vec3 n = surflets(hash(seed, x.xyxy, y.xxyy), phase, f.x - vec4(0, 1, 0, 1), f.y - vec4(0, 0, 1, 1));
  // Divide by the true maximum, 0.75^3, which lies in the middle of an edge.
  n *= 2.37037037;
  gradient = n.xy;
  return n.z;
}

highp float surflet2(highp vec2 position, highp ivec2 period, highp uint seed) {
  highp vec2 gradient;
  return surflet2(position, period, seed, 0.0, gradient);
}

#pragma glslify: export(surflet2)
