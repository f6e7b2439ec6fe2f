// Voronoi noise in 3D, seeded and tiling: the exact Euclidean distance to the nearest point, in cells.
//
// position: in cells
// period:   cells after which it repeats; 0 for no wrap
// Range: 0..sqrt(3). The other outputs and metrics are in ../voronoi/.

#pragma glslify: nearest = require('../voronoi/nearest.glsl')

highp float voronoi3(highp vec3 position, highp ivec3 period, highp uint seed) {
  highp vec4 first, second;
  nearest(position, period, seed, 3, 1.0, 0.0, 0, false, first, second);
  return first.w;
}

#pragma glslify: export(voronoi3)
