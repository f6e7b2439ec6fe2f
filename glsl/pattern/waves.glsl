// A wave that repeats after 1.
//
// shape:    0 sine, 1 triangle, both with their crest at 1/4; 2 saw, which rises and drops at 0
// softness: the share of a wave over which the saw drops, up to 1
// Range: 0..1.

#pragma glslify: circle = require('../math/circle.glsl')
#pragma glslify: soften = require('./soften.glsl')

highp float waves(highp float position, int shape, highp float softness) {
  if (shape == 0) return 0.5 + 0.5 * circle(position).y;
  if (shape == 1) return 2.0 * abs(position + 0.25 - floor(position + 0.75));
  highp float f = position - floor(position + 0.5);
  return f + 1.0 - soften(f, softness);
}

#pragma glslify: export(waves)
