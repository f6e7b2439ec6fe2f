// A point as it is seen from something that is turned counter-clockwise.
//
// turns: the angle, 1 for a whole turn

#pragma glslify: circle = require('./circle.glsl')

highp vec2 unturn(highp vec2 point, highp float turns) {
  highp vec2 along = circle(turns);
  return vec2(dot(point, along), point.y * along.x - point.x * along.y);
}

#pragma glslify: export(unturn)
