// What is left of a square along one row through it: a linear function of the offset from each side.
//
// gx, gy, values: the slopes and the value at each corner
// f:              the row's place in the square, 0..1
// alongY:         whether the row runs along the square's y
// Returns the slope and the value at the near side, then at the far side.

#pragma glslify: fade = require('../lattice/fade.glsl')

highp vec4 quadSides(highp vec4 gx, highp vec4 gy, highp vec4 values, highp float f, bool alongY, int curve) {
  highp vec4 along = alongY ? gy.xzyw : gx;
  values = (alongY ? values.xzyw : values) + (alongY ? gx.xzyw : gy) * (f - vec4(0, 0, 1, 1));
  highp vec4 low = vec4(along.xy, values.xy), high = vec4(along.zw, values.zw);
  return (low + (high - low) * fade(f, curve).x).xzyw;
}

#pragma glslify: export(quadSides)
