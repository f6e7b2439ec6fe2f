// Four random numbers spread evenly over -1..1. They rise and fall once as `phase` goes from 0 to 1.
//
// h: hashes, of which the top 16 bits are used

#define nt_uvec4 uvec4 // Hidden from glslify, which would rename it.

#pragma glslify: angles = require('./angles.glsl')

highp vec4 levels(highp nt_uvec4 h, highp float phase) {
  return 1.0 - abs(vec4(ivec4(angles(h, phase)))) * (1.0 / 1073741824.0);
}

#pragma glslify: export(levels)
