// Voronoi noise in 2D, seeded and tiling: the exact Euclidean distance to the nearest point, in cells.
//
// position: in cells
// period:   cells after which it repeats; 0 for no wrap
// Range: 0..sqrt(2). The other outputs and metrics are in ../voronoi/.

#pragma glslify: closest = require('../voronoi/closest.glsl')

highp float voronoi2(highp vec2 position, highp ivec2 period, highp uint seed) {
  highp vec4 first;
  closest(position, period, seed, 1.0, 0.0, 0, first);
  return first.w;
}

#pragma glslify: export(voronoi2)
