// `smoothstep`, defined for equal and for reversed edges too.
//
// Range: 0..1.

#pragma glslify: rise = require('./rise.glsl')

highp float ease(highp float x, highp float low, highp float high) {
  highp float t = rise(x, low, high);
  return t * t * (3.0 - 2.0 * t);
}

#pragma glslify: export(ease)
