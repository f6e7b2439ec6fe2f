// The lengths of four offsets, or the gradient of the length of one.
//
// metric: 0 Euclidean, 1 Manhattan, 2 Chebyshev, 3 triangular (a prism in 3D)

#define nt_mat3x4 mat3x4 // Hidden from glslify, which would rename it.

highp vec4 measure(highp nt_mat3x4 d, int metric) {
  if (metric == 0) return sqrt(d[0] * d[0] + d[1] * d[1] + d[2] * d[2]);
  if (metric == 1) return abs(d[0]) + abs(d[1]) + abs(d[2]);
  if (metric == 2) return max(max(abs(d[0]), abs(d[1])), abs(d[2]));
  return max(max(0.866025404 * abs(d[0]) - 0.5 * d[1], d[1]), abs(d[2]));
}

// `size` is the length of `d`. Where a metric is a maximum, the side that gave it decides.
highp vec3 measure(highp vec3 d, highp float size, int metric) {
  if (metric == 0) return d / max(size, 1e-20);
  if (metric == 1) return sign(d);
  highp vec3 alongZ = vec3(0, 0, sign(d.z)), alongY = vec3(0, metric == 2 ? sign(d.y) : 1.0, 0);
  highp vec3 side = metric == 2 ? vec3(sign(d.x), 0, 0) : vec3(0.866025404 * sign(d.x), -0.5, 0);
  highp float y = metric == 2 ? abs(d.y) : d.y;
  side = y >= size ? alongY : side;
  return abs(d.z) >= size ? alongZ : side;
}

#pragma glslify: export(measure)
