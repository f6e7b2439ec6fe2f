// The Euclidean distance to the border of the Voronoi cell, exact at any jitter.
//
// Arguments as in nearest.glsl. Returns the gradient in xyz and the distance in w.
// Cost: the search for the two nearest points, and a second, wider one.

#define nt_mat3x4 mat3x4 // Hidden from glslify, which would rename it.

#pragma glslify: points = require('./points.glsl')
#pragma glslify: search = require('./search.glsl')
#pragma glslify: nearest = require('./nearest.glsl')

// The bisector between the nearest point and another one, if it is nearer than `best`.
highp vec4 bisect(highp vec3 first, highp vec3 other, highp vec4 best) {
  highp vec3 across = other - first;
  highp float squared = dot(across, across);
  across *= inversesqrt(max(squared, 1e-20));
  highp float size = 0.5 * dot(first + other, across);
  // Two points are at least 2^-16 apart, so anything nearer is the first point itself.
  highp vec4 next = vec4(-across, size);
  bool apart = squared > 2e-11, nearer = size < best.w;
  return apart && nearer ? next : best;
}

highp vec4 edge(
  highp vec3 position, highp ivec3 period, highp uint seed, int axes, highp float jitter, highp float phase
) {
  highp vec3 cell = floor(position), f = position - cell, low, high;
  highp vec4 first, second;
  nearest(position, period, seed, axes, jitter, phase, 0, true, first, second);
  highp vec4 best = bisect(first.xyz, second.xyz, vec4(1));
  // The bisector with a point at distance r is at least (r - f1) / 2 away.
  search(f, first.w + 2.0 * best.w, axes, jitter, low, high);
  for (highp vec3 block = low; block.z <= high.z; block = search(block, low, high)) {
    highp nt_mat3x4 d;
    points(block, cell, f, period, seed, axes, jitter, phase, d);
    best = bisect(first.xyz, vec3(d[0].x, d[1].x, d[2].x), best);
    best = bisect(first.xyz, vec3(d[0].y, d[1].y, d[2].y), best);
    best = bisect(first.xyz, vec3(d[0].z, d[1].z, d[2].z), best);
    best = bisect(first.xyz, vec3(d[0].w, d[1].w, d[2].w), best);
  }
  return vec4(best.xyz, max(best.w, 0.0));
}

#pragma glslify: export(edge)
