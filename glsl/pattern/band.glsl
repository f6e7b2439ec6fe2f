// How much a line covers, at a distance `away` from its middle.
//
// Both sides are softened, so a line thinner than `softness` fades and keeps its weight.
// Range: 0..1.

#pragma glslify: soften = require('./soften.glsl')

highp float band(highp float away, highp float width, highp float softness) {
  return soften(away + 0.5 * width, softness) - soften(away - 0.5 * width, softness);
}

#pragma glslify: export(band)
