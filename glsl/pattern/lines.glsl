// Parallel lines, one in the middle of each cell.
//
// position: across the lines, in cells; it repeats after 1 of them
// cell:     for cell-random.glsl
// Returns the mask, in 0..1, and the distance to the line's side, negative outside.

#pragma glslify: band = require('./band.glsl')

highp vec2 lines(highp float position, highp float width, highp float softness, out highp vec3 cell) {
  cell = vec3(floor(position), 0, 0);
  highp float away = abs(position - cell.x - 0.5);
  // The next line counts too, so that a width of 1 leaves no crack.
  return vec2(band(away, width, softness) + band(1.0 - away, width, softness), 0.5 * width - away);
}

#pragma glslify: export(lines)
