// A checkerboard, upright or turned by 45 degrees.
//
// position: in cells; it repeats after 2 of them, or after 1 if `diagonal`
// size:     a cell's width and height, in the unit of every length; the shorter is 1
// cell:     for cell-random.glsl
// Returns the mask, in 0..1, and the distance to the square's border.

#pragma glslify: stairs = require('./stairs.glsl')

highp vec2 checker(highp vec2 position, highp vec2 size, bool diagonal, highp float softness, out highp vec3 cell) {
  if (diagonal) {
    position = vec2(position.x + position.y, position.y - position.x);
    size = vec2(1.0 / length(1.0 / size));
  }
  highp vec2 square = floor(position), inside = (0.5 - abs(position - square - 0.5)) * size;
  // A turned square is identified by the upright cell that holds its centre, and by its colour.
  highp vec2 centre = 0.5 * vec2(square.x - square.y, square.x + square.y + 1.0);
  cell = diagonal ? vec3(floor(centre), 2.0 * fract(centre.x)) : vec3(square, 0);
  return vec2(stairs(position, 1, 1, min(softness / size, 1.0)), min(inside.x, inside.y));
}

#pragma glslify: export(checker)
