// Rounds x down to a multiple of 1 / steps.
//
// softness: the share of each step, 0 to 1, over which it climbs to the next

#pragma glslify: ease = require('./ease.glsl')

highp float terrace(highp float x, highp float steps, highp float softness) {
  highp float level = floor(x * steps);
  return (level + ease(x * steps - level, 1.0 - softness, 1.0)) / steps;
}

#pragma glslify: export(terrace)
