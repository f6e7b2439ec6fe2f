// The signed distance to a circle or an ellipse that is centred on the origin.
//
// size: its width and height, above 0
// Range: negative inside. It is exact for a circle. Along an ellipse's longer axis it is too short.

highp float ellipseDistance(highp vec2 point, highp vec2 size) {
  return (length(point / size) - 0.5) * min(size.x, size.y);
}

#pragma glslify: export(ellipseDistance)
