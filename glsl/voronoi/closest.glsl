// The nearest Voronoi point in 2D, exact at any jitter, without a loop or a branch.
//
// It takes the 4 x 4 cells around the nearest lattice corner: no point outside them can beat that of the
// position's own cell. That does not hold for the second point or the triangular metric: use nearest.glsl.
//
// metric: 0 to 2, as in measure.glsl
// first:  the offset to the point in xyz, its distance in w
// Returns the point's hash. Cost: 16 points.

#define nt_uvec4 uvec4 // Hidden from glslify, which would rename it.
#define nt_mat3x4 mat3x4 // Hidden from glslify, which would rename it.

#pragma glslify: hash = require('../hash/weft.glsl')
#pragma glslify: wrap = require('../lattice/wrap.glsl')
#pragma glslify: scatter = require('./scatter.glsl')
#pragma glslify: measure = require('./measure.glsl')

// Keeps the nearer of `point` and `best`, and its hash. Each is an offset in xy and a measure of its length in z.
void keep(highp vec3 point, highp uint h, inout highp vec3 best, inout highp uint id) {
  bool wins = point.z < best.z;
  id = wins ? h : id;
  highp vec2 offset = point.xy, kept = best.xy;
  best = vec3(wins ? offset : kept, min(point.z, best.z));
}

// Tries the points of a block of 2 x 2 cells, given their hashes and the offset to its lowest corner.
void visit(
  highp nt_uvec4 h, highp vec2 corner, highp float jitter, highp float phase, int metric,
  inout highp vec3 best, inout highp uint id
) {
  highp nt_mat3x4 d = scatter(h, vec3(corner, 0), 2, jitter, phase);
  // Squared distances have the same order as distances, and save 15 square roots.
  highp vec4 ranks = metric == 0 ? d[0] * d[0] + d[1] * d[1] : measure(d, metric);
  keep(vec3(d[0].x, d[1].x, ranks.x), h.x, best, id);
  keep(vec3(d[0].y, d[1].y, ranks.y), h.y, best, id);
  keep(vec3(d[0].z, d[1].z, ranks.z), h.z, best, id);
  keep(vec3(d[0].w, d[1].w, ranks.w), h.w, best, id);
}

highp uint closest(
  highp vec2 position, highp ivec2 period, highp uint seed, highp float jitter, highp float phase,
  int metric, out highp vec4 first
) {
  highp vec2 cell = floor(position), f = position - cell, high = step(0.5, f), low = high - 2.0;
  highp ivec4 left = wrap(cell.x + low.x, period.x).xyxy, right = wrap(cell.x + high.x, period.x).xyxy;
  highp ivec4 below = wrap(cell.y + low.y, period.y).xxyy, above = wrap(cell.y + high.y, period.y).xxyy;
  low -= f, high -= f;
  highp vec3 best = vec3(99);
  highp uint id = uint(0);
  visit(hash(seed, left, below), low, jitter, phase, metric, best, id);
  visit(hash(seed, right, below), vec2(high.x, low.y), jitter, phase, metric, best, id);
  visit(hash(seed, left, above), vec2(low.x, high.y), jitter, phase, metric, best, id);
  visit(hash(seed, right, above), high, jitter, phase, metric, best, id);
  first = vec4(best.xy, 0, metric == 0 ? sqrt(best.z) : best.z);
  return id;
}

#pragma glslify: export(closest)
