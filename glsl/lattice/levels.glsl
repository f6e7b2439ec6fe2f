// Four random numbers spread evenly over -1..1. They rise and fall once as `phase` goes from 0 to 1.
//
// h: hashes, of which the top 16 bits are used

#if 0 // Never compiled: glslify renames these GLSL ES 3.00 words unless it sees them defined.
#define uvec4
#endif

#pragma glslify: angles = require('./angles.glsl')

highp vec4 levels(highp uvec4 h, highp float phase) {
  return 1.0 - abs(vec4(ivec4(angles(h, phase)))) * (1.0 / 1073741824.0);
}

#pragma glslify: export(levels)
