// A plus sign in each cell.
//
// position:    in cells; it repeats after 1 of them
// size:        a cell's width and height, in the unit of every length; the shorter is 1
// span, width: from tip to tip, and across an arm
// cell:        for cell-random.glsl
// Returns the mask, in 0..1, and the distance to the outline, negative outside.

#pragma glslify: soften = require('./soften.glsl')

highp vec2 crosses(
  highp vec2 position, highp vec2 size, highp float span, highp float width, highp float softness, out highp vec3 cell
) {
  cell = vec3(floor(position), 0);
  // Fold the four arms onto the one along x.
  highp vec2 q = abs(position - cell.xy - 0.5) * size, arm = 0.5 * vec2(span, min(width, span));
  q = vec2(max(q.x, q.y), min(q.x, q.y));
  // From inside, the nearest way out is the tip, the side, or the corner between two arms.
  highp float without = -length(max(q - arm, 0.0)), within = min(arm.x - q.x, length(max(arm.y - q, 0.0)));
  highp float inside = any(greaterThan(q, arm)) ? without : within;
  return vec2(soften(inside, softness), inside);
}

#pragma glslify: export(crosses)
