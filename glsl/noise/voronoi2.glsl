// Voronoi noise in 2D, seeded and tiling: the exact Euclidean distance to the nearest point, in cells.
//
// position: in cells
// period:   cells after which it repeats; 0 for no wrap
// Range: 0..sqrt(2). The other outputs and metrics are in ../voronoi/.

#pragma glslify: nearest = require('../voronoi/nearest.glsl')

highp float voronoi2(highp vec2 position, highp ivec2 period, highp uint seed) {
  highp vec4 first, second;
  nearest(vec3(position, 0), ivec3(period, 0), seed, 2, 1.0, 0.0, 0, false, first, second);
  return first.w;
}

#pragma glslify: export(voronoi2)
