// A honeycomb, with corners at the top and the bottom.
//
// position: in columns and rows; it repeats after 1 along x and 2 along y
// size:     the pitch of columns and rows, in the unit of every length; regular at (2 / sqrt(3), 1)
// cell:     for cell-random.glsl
// Returns the mask, in 0..1, and the distance to the hexagon's outline, negative in the joints.

#pragma glslify: band = require('./band.glsl')
#pragma glslify: course = require('./course.glsl')

// How far inside the hexagon with corners at (0, 2/3) and (1/2, 1/3) an offset lies.
highp float depth(highp vec2 offset, highp vec2 size) {
  highp vec2 q = abs(offset), slant = vec2(1, 1.5);
  return min((0.5 - q.x) * size.x, (1.0 - dot(q, slant)) / length(slant / size));
}

highp vec2 hexagons(highp vec2 position, highp vec2 size, highp float gap, highp float softness, out highp vec3 cell) {
  highp float row = floor(position.y - 0.5);
  highp vec4 below = course(position, row, 2), above = course(position, row + 1.0, 2);
  highp float inBelow = depth(below.xy, size), inAbove = depth(above.xy, size), border = max(inBelow, inAbove);
  cell = vec3((inBelow > inAbove ? below : above).zw, 0);
  return vec2(1.0 - band(border, gap, softness), border - 0.5 * gap);
}

#pragma glslify: export(hexagons)
