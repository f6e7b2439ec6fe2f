// The nearest and the second nearest Voronoi point, exact at any jitter.
//
// position, period: in cells; axes beyond `axes` are 0
// metric:           as in measure.glsl
// both:             whether `second` is needed; it widens the search
// first, second:    the offset to the point in xyz, its distance in w
// Returns the nearest point's hash. Cost: about 6 points in 2D and 28 in 3D.

#define nt_uvec4 uvec4 // Hidden from glslify, which would rename it.
#define nt_mat3x4 mat3x4 // Hidden from glslify, which would rename it.

#pragma glslify: points = require('./points.glsl')
#pragma glslify: measure = require('./measure.glsl')
#pragma glslify: search = require('./search.glsl')

// Updates the two nearest points so far with one more, and `id` with the hash of the nearest.
void consider(highp vec4 point, highp uint h, inout highp vec4 first, inout highp vec4 second, inout highp uint id) {
  bool wins = point.w < first.w;
  second = point.w < second.w ? point : second;
  second = wins ? first : second;
  first = wins ? point : first;
  id = wins ? h : id;
}

// Does that for the four points of a block.
void visit(highp nt_uvec4 h, highp nt_mat3x4 d, int metric, inout highp vec4 first, inout highp vec4 second, inout highp uint id) {
  highp vec4 sizes = measure(d, metric);
  consider(vec4(d[0].x, d[1].x, d[2].x, sizes.x), h.x, first, second, id);
  consider(vec4(d[0].y, d[1].y, d[2].y, sizes.y), h.y, first, second, id);
  consider(vec4(d[0].z, d[1].z, d[2].z, sizes.z), h.z, first, second, id);
  consider(vec4(d[0].w, d[1].w, d[2].w, sizes.w), h.w, first, second, id);
}

highp uint nearest(
  highp vec3 position, highp ivec3 period, highp uint seed, int axes, highp float jitter, highp float phase,
  int metric, bool both, out highp vec4 first, out highp vec4 second
) {
  highp vec3 cell = floor(position), f = position - cell, low, high;
  highp uint id = uint(0);
  highp float bound = 0.0;
  highp vec4 none = vec4(99);
  first = second = none;
  // The block around the nearest lattice corner comes first. It bounds the distance, and in 2D it is mostly enough.
  // It is the loop's first pass, because software renderers run the body of a loop at least once anyway.
  highp vec3 block = vec3(step(0.5, f.x) - 1.0, axes > 1 ? step(0.5, f.y) - 1.0 : 0.0, 0);
  for (bool bounding = true; ; bounding = false) {
    highp nt_mat3x4 d;
    highp nt_uvec4 h = points(block, cell, f, period, seed, axes, jitter, phase, d);
    visit(h, d, metric, first, second, id);
    // In the triangular metric, a point at distance d can lie 2 d away along an axis.
    highp float reach = (both ? second.w : first.w) * (metric == 3 ? 2.0 : 1.0);
    bound = bounding ? reach : bound;
    search(f, bound, axes, jitter, low, high);
    highp vec3 next = search(block, low, high), spare = min(low - block, block + vec3(1, 1, 0) - high);
    bool enough = min(min(spare.x, spare.y), spare.z) >= 0.0, finished = !(next.z <= high.z);
    if (bounding ? enough : finished) break;
    block = bounding ? low : next;
    first = bounding ? none : first;
    second = bounding ? none : second;
  }
  return id;
}

#pragma glslify: export(nearest)
