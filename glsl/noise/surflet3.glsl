// Surflet noise in 3D (Brian Sharpe's Perlin without grid artefacts), seeded and tiling.
//
// position: in cells
// period:   cells after which it repeats, per axis; 0 for no wrap
// phase:    turns the gradients about z, in turns
// gradient: the derivative, per cell
// Range: -1..1. Cost: 8 hashes.

#pragma glslify: hash = require('../hash/weft.glsl')
#pragma glslify: wrap = require('../lattice/wrap.glsl')
#pragma glslify: surflets = require('../lattice/surflets.glsl')

highp float surflet3(
  highp vec3 position, highp ivec3 period, highp uint seed, highp float phase, out highp vec3 gradient
) {
  highp vec3 cell = floor(position), f = position - cell;
  highp ivec2 x = wrap(cell.x, period.x), y = wrap(cell.y, period.y), z = wrap(cell.z, period.z);
  highp vec4 dx = f.x - vec4(0, 1, 0, 1), dy = f.y - vec4(0, 0, 1, 1);
  highp vec4 low = surflets(hash(seed, x.xyxy, y.xxyy, z.xxxx), phase, dx, dy, f.zzzz);
  highp vec4 high = surflets(hash(seed, x.xyxy, y.xxyy, z.yyyy), phase, dx, dy, f.zzzz - 1.0);
  // Divide by the true maximum, 0.75^3, which lies in the middle of an edge.
  highp vec4 n = (low + high) * 2.37037037;
  gradient = n.xyz;
  return n.w;
}

highp float surflet3(highp vec3 position, highp ivec3 period, highp uint seed) {
  highp vec3 gradient;
  return surflet3(position, period, seed, 0.0, gradient);
}

#pragma glslify: export(surflet3)
