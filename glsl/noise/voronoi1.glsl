// Voronoi noise in 1D, seeded and tiling: the exact Euclidean distance to the nearest point, in cells.
//
// position: in cells
// period:   cells after which it repeats; 0 for no wrap
// Range: 0..1. The other outputs and metrics are in ../voronoi/.

#pragma glslify: nearest = require('../voronoi/nearest.glsl')

highp float voronoi1(highp float position, highp int period, highp uint seed) {
  highp vec4 first, second;
  nearest(vec3(position, 0, 0), ivec3(period, 0, 0), seed, 1, 1.0, 0.0, 0, false, first, second);
  return first.w;
}

#pragma glslify: export(voronoi1)
