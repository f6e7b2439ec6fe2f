// Rows of bricks, with joints of one width on both axes.
//
// position: in bricks; it repeats after 1 along x and `bond` along y
// size:     a brick's width and height, in the unit of every length; the shorter is 1
// bond:     each next row is shifted by 1 / bond of a brick
// cell:     for cell-random.glsl
// Returns the mask, in 0..1, and the distance to the brick's outline, negative in the joints.

#pragma glslify: band = require('./band.glsl')
#pragma glslify: course = require('./course.glsl')

highp vec2 bricks(
  highp vec2 position, highp vec2 size, highp int bond, highp float gap, highp float softness, out highp vec3 cell
) {
  highp vec4 brick = course(position, floor(position.y), bond);
  highp vec2 inside = (0.5 - abs(brick.xy)) * size;
  highp float border = min(inside.x, inside.y);
  cell = vec3(brick.zw, 0);
  return vec2(1.0 - band(border, gap, softness), border - 0.5 * gap);
}

#pragma glslify: export(bricks)
