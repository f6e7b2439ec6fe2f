// The Voronoi points of a block of 2 x 2 cells (in 1D, of two cells), hashed together.
//
// block:   the block's lowest cell, counted from `cell`
// cell, f: the whole and the fractional part of the position
// axes:    1, 2 or 3
// offsets: from the position to the points, a column for each axis
// Returns the hashes. A point's place uses the unwrapped cell, its random numbers the wrapped one.

#define nt_uvec4 uvec4 // Hidden from glslify, which would rename it.
#define nt_mat3x4 mat3x4 // Hidden from glslify, which would rename it.

#pragma glslify: hash = require('../hash/weft.glsl')
#pragma glslify: wrap = require('../lattice/wrap.glsl')
#pragma glslify: scatter = require('./scatter.glsl')

highp nt_uvec4 points(
  highp vec3 block, highp vec3 cell, highp vec3 f, highp ivec3 period, highp uint seed,
  int axes, highp float jitter, highp float phase, out highp nt_mat3x4 offsets
) {
  cell += block;
  highp ivec2 i = wrap(cell.x, period.x), j = wrap(cell.y, period.y), k = wrap(cell.z, period.z);
  highp nt_uvec4 h;
  if (axes == 1) h = hash(seed, i.xyxy);
  if (axes == 2) h = hash(seed, i.xyxy, j.xxyy);
  if (axes == 3) h = hash(seed, i.xyxy, j.xxyy, k.xxxx);
  offsets = scatter(h, block - f, axes, jitter, phase);
  return h;
}

#pragma glslify: export(points)
