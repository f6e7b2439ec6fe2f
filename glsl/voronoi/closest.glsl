// The nearest Voronoi point in 2D, exact at any jitter, without a loop or a branch.
//
// It takes the 4 x 4 cells around the nearest lattice corner: no point outside them can beat that of the
// position's own cell. That does not hold for the second point or the triangular metric: use nearest.glsl.
//
// metric: 0 to 2, as in measure.glsl
// first:  the offset to the point in xyz, its distance in w
// Returns the point's hash. Cost: 16 points.

#define nt_mat3x4 mat3x4 // Hidden from glslify, which would rename it.
#define nt_uvec4 uvec4 // Hidden from glslify, which would rename it.

#pragma glslify: points = require('./points.glsl')
#pragma glslify: measure = require('./measure.glsl')

// `best` is an offset and its rank.
void keep(highp vec3 point, highp uint h, inout highp vec3 best, inout highp uint id) {
  bool wins = point.z < best.z;
  id = wins ? h : id;
  highp vec2 offset = point.xy, kept = best.xy;
  best = vec3(wins ? offset : kept, min(point.z, best.z));
}

void visit(
  highp vec2 block, highp vec2 position, highp ivec2 period, highp uint seed, highp float jitter, highp float phase,
  int metric, inout highp vec3 best, inout highp uint id
) {
  highp vec3 cell = vec3(floor(position), 0);
  highp nt_mat3x4 d;
  highp nt_uvec4 h = points(vec3(block, 0), cell, vec3(position, 0) - cell, ivec3(period, 0), seed, 2, jitter, phase, d);
  // Squares rank as distances do, and save 15 roots.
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
  highp vec2 high = step(0.5, position - floor(position)), low = high - 2.0;
  highp vec3 best = vec3(99);
  highp uint id = uint(0);
  visit(low, position, period, seed, jitter, phase, metric, best, id);
  visit(vec2(high.x, low.y), position, period, seed, jitter, phase, metric, best, id);
  visit(vec2(low.x, high.y), position, period, seed, jitter, phase, metric, best, id);
  visit(high, position, period, seed, jitter, phase, metric, best, id);
  first = vec4(best.xy, 0, metric == 0 ? sqrt(best.z) : best.z);
  return id;
}

#pragma glslify: export(closest)
