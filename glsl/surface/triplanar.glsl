// Triplanar mapping: the three points at which to sample a 2D field on a surface without UVs, and their weights.
//
// position: in tiles, in the same space as the normal
// alongX, alongY, alongZ: the position projected along each axis
// The field on the surface is weights.x * f(alongX) + weights.y * f(alongY) + weights.z * f(alongZ).
// Normal maps are blended by triplanar-normal.glsl.

#pragma glslify: planarPoint = require('./planar-point.glsl')
#pragma glslify: triplanarWeights = require('./triplanar-weights.glsl')

highp vec3 triplanar(highp vec3 position, highp vec3 normal, out highp vec2 alongX, out highp vec2 alongY, out highp vec2 alongZ) {
  highp vec3 side = sign(normal);
  alongX = planarPoint(position, vec3(side.x, 0.0, 0.0));
  alongY = planarPoint(position, vec3(0.0, side.y, 0.0));
  alongZ = planarPoint(position, vec3(0.0, 0.0, side.z));
  return triplanarWeights(normal);
}

#pragma glslify: export(triplanar)
