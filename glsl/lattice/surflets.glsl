// The sum of four surflets: random unit gradients, each dotted with its offset and weighted by (1 - r^2)^3.
//
// h:       hashes, of which the top 16 bits are used
// phase:   turns the gradients about z, in turns
// x, y, z: from the four vertices to the point, in units of the surflets' radius
// Returns the derivative per radius, then the value.

#define nt_uvec4 uvec4 // Hidden from glslify, which would rename it.

#pragma glslify: angles = require('./angles.glsl')
#pragma glslify: ring = require('./ring.glsl')

// Four random directions of length 1.
void directions(highp nt_uvec4 h, highp float phase, out highp vec4 gx, out highp vec4 gy) {
  ring(angles(h, phase), gx, gy);
  highp vec4 toUnit = inversesqrt(gx * gx + gy * gy);
  gx *= toUnit, gy *= toUnit;
}

highp vec3 surflets(highp nt_uvec4 h, highp float phase, highp vec4 x, highp vec4 y) {
  highp vec4 gx, gy;
  directions(h, phase, gx, gy);
  highp vec4 falloff = max(1.0 - x * x - y * y, 0.0), weight = falloff * falloff * falloff, ramp = gx * x + gy * y;
  // The product rule: each gradient by its weight, less the weight's fall along the offset.
  highp vec4 fall = 6.0 * falloff * falloff * ramp;
  return vec3(dot(weight, gx) - dot(fall, x), dot(weight, gy) - dot(fall, y), dot(weight, ramp));
}

highp vec4 surflets(highp nt_uvec4 h, highp float phase, highp vec4 x, highp vec4 y, highp vec4 z) {
  // Gradients lie on a Fibonacci spiral over the sphere: the height is the angle times 2^16 / golden ratio.
  highp vec4 gx, gy, gz = vec4(ivec4(angles(h, 0.0) * uint(0x9E37))) * (1.0 / 2147483648.0);
  directions(h, phase, gx, gy);
  highp vec4 radius = sqrt((1.0 - gz) * (1.0 + gz));
  gx *= radius, gy *= radius;
  highp vec4 falloff = max(1.0 - x * x - y * y - z * z, 0.0), ramp = gx * x + gy * y + gz * z;
  highp vec4 squared = falloff * falloff;
  return (squared * falloff) * mat4(gx, gy, gz, ramp) - (6.0 * squared * ramp) * mat4(x, y, z, vec4(0));
}

#pragma glslify: export(surflets)
