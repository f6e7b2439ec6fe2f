// The signed distance to a box with rounded corners that is centred on the origin.
//
// size:      its width and height
// roundness: 0 for sharp corners, up to 1, at which the shorter sides are half circles
// Range: negative inside. The distance is exact.

highp float boxDistance(highp vec2 point, highp vec2 size, highp float roundness) {
  highp float radius = 0.5 * roundness * min(size.x, size.y);
  // Measure to a box that is smaller by the radius all round.
  highp vec2 beyond = abs(point) - 0.5 * size + radius;
  return length(max(beyond, 0.0)) + min(max(beyond.x, beyond.y), 0.0) - radius;
}

#pragma glslify: export(boxDistance)
