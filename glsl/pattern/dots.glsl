// A round dot in each cell.
//
// position: in cells; it repeats after 1 of them, or after 2 along y if `stagger`
// size:     a cell's width and height, in the unit of every length; the shorter is 1
// stagger:  shifts every other row by half a cell
// cell:     that of the nearest dot, for cell-random.glsl
// Returns the mask, in 0..1, and the distance to the dot's rim, negative outside.

#pragma glslify: course = require('./course.glsl')
#pragma glslify: soften = require('./soften.glsl')

highp vec2 dots(
  highp vec2 position, highp vec2 size, bool stagger, highp float radius, highp float softness, out highp vec3 cell
) {
  highp float row = floor(position.y - 0.5);
  highp vec4 below = course(position, row, stagger ? 2 : 1), above = course(position, row + 1.0, stagger ? 2 : 1);
  highp float toBelow = length(below.xy * size), toAbove = length(above.xy * size);
  highp float inside = radius - min(toBelow, toAbove);
  cell = vec3((toBelow < toAbove ? below : above).zw, 0);
  return vec2(soften(inside, softness), inside);
}

#pragma glslify: export(dots)
