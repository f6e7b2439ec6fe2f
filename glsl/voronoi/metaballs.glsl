// The smooth minimum of the distances to all Voronoi points: -k log(sum of exp(-distance / k)).
//
// k: the width of the blend in cells, 0 to 0.2. Other arguments as in nearest.glsl.
// Returns the gradient in xyz and the value in w. Cost: grows with k, to about 50 points in 2D.

#define nt_mat3x4 mat3x4 // Hidden from glslify, which would rename it.

#pragma glslify: points = require('./points.glsl')
#pragma glslify: measure = require('./measure.glsl')
#pragma glslify: search = require('./search.glsl')
#pragma glslify: nearest = require('./nearest.glsl')

highp vec4 metaballs(
  highp vec3 position, highp ivec3 period, highp uint seed, int axes, highp float jitter, highp float phase,
  int metric, highp float k
) {
  highp vec3 cell = floor(position), f = position - cell, low, high, pull = vec3(0);
  highp vec4 first, second;
  nearest(position, period, seed, axes, jitter, phase, metric, false, first, second);
  k = max(k, 1e-6);
  // Points more than 12 k beyond the nearest are left out: each would change the value by about 1e-6.
  search(f, (first.w + 12.0 * k) * (metric == 3 ? 2.0 : 1.0), axes, jitter, low, high);
  highp float total = 0.0;
  for (highp vec3 block = low; block.z <= high.z; block = search(block, low, high)) {
    highp nt_mat3x4 d;
    points(block, cell, f, period, seed, axes, jitter, phase, d);
    highp vec4 sizes = measure(d, metric), lead = clamp((first.w - sizes) / k, -13.0, 0.0);
    highp vec4 weights = exp(lead) * step(-12.0, lead);
    total += dot(weights, vec4(1));
    pull += weights.x * measure(vec3(d[0].x, d[1].x, d[2].x), sizes.x, metric);
    pull += weights.y * measure(vec3(d[0].y, d[1].y, d[2].y), sizes.y, metric);
    pull += weights.z * measure(vec3(d[0].z, d[1].z, d[2].z), sizes.z, metric);
    pull += weights.w * measure(vec3(d[0].w, d[1].w, d[2].w), sizes.w, metric);
  }
  return vec4(-pull / total, first.w - k * log(total));
}

#pragma glslify: export(metaballs)
